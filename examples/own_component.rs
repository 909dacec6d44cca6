//! Declaring the component of a plugin of your own. It then has all that the built-in ones have.

use jenkins_dsl::prelude::*;
use jenkins_examples::{Result, show_and_apply};

/// Where a release goes.
#[text_enum]
pub enum Ring {
    /// A few machines.
    Canary,
    /// All of them.
    Everywhere,
}

/// Rolls a release out with the in-house plugin.
#[component(Step, class = "com.example.rollout.RolloutBuilder", plugin = "example-rollout", takes(service))]
pub struct Rollout {
    /// The service to roll out.
    service: String,
    /// How far to go.
    ring: Ring,
    /// Minutes to watch the metrics for.
    #[field(default = 15)]
    soak_minutes: u32,
}

#[tokio::main]
async fn main() -> Result {
    let job = freestyle("release").step(rollout("billing").ring(Ring::Everywhere));

    // Whatever this program reads now has the step typed.
    let read = Freestyle::from_xml(job.config().to_xml())?;
    let step = read.steps.first().and_then(|step| step.get::<Rollout>()).ok_or("the step is not typed")?;
    println!("Read back: {step:?}\n");

    show_and_apply(&Definitions::builder("platform-ci").add(job).build()?).await
}

#[test]
fn runs() -> Result {
    main()
}
