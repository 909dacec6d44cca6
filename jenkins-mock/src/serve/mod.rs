//! The two servers that carry requests to a [`Controller`](crate::Controller).

mod on_hyper;
mod on_wiremock;

pub use on_hyper::StreamingJenkins;
pub use on_wiremock::MockJenkins;
