//! Checks, formats and builds Jenkinsfiles, without a Jenkins and without any I/O.
//!
//! ```
//! use jenkins_pipeline::{Jenkinsfile, Rule, format, lint};
//!
//! let source = "pipeline {\nagent any\nstages {\nstage('Test') { steps { sh scrpt:'make' } }\n}\n}\n";
//!
//! let problems = lint(source);
//! assert_eq!((problems[0].rule(), problems[0].line()), (Rule::Argument, 4));
//! assert_eq!(problems[0].help(), Some("did you mean `script`?"));
//!
//! assert!(format(source)?.contains("        stage('Test') { steps { sh scrpt: 'make' } }\n"));
//!
//! let file = Jenkinsfile::parse(source);
//! assert_eq!(file.to_string(), source);
//! assert_eq!(file.pipeline().unwrap().stages()[0].name().as_deref(), Some("Test"));
//! # Ok::<(), jenkins_pipeline::Problem>(())
//! ```

pub mod builder;
mod catalog;
mod file;
mod format;
mod lint;
mod problem;
#[cfg(feature = "render")]
mod render;
mod syntax;
pub mod view;

pub use catalog::{Catalog, CatalogError};
pub use file::Jenkinsfile;
pub use format::format;
pub use lint::{Linter, lint};
pub use problem::{Problem, Rule, Severity};
