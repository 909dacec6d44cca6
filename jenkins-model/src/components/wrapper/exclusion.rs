use crate::components::declare::*;

/// Reserves TCP ports for the length of the build.
#[component(
    Wrapper,
    class = "org.jvnet.hudson.plugins.port_allocator.PortAllocator",
    plugin = "port-allocator",
    job_dsl = "allocatePorts"
)]
pub struct AllocatePorts {
    /// The ports that a build has to itself.
    ports: Vec<AllocatedPort>,
}

slot! {
    /// Any port of [`AllocatePorts`].
    pub AllocatedPort
}

/// A port that needs no cleaning up.
#[component(
    AllocatedPort,
    class = "org.jvnet.hudson.plugins.port_allocator.DefaultPortType",
    plugin = "port-allocator",
    job_dsl = "port",
    takes(name)
)]
pub struct PlainPort {
    /// A port's number, or a variable that gets a free one.
    name: String,
}

/// A port from a pool in the controller's settings.
#[component(
    AllocatedPort,
    class = "org.jvnet.hudson.plugins.port_allocator.PooledPortType",
    plugin = "port-allocator",
    takes(name)
)]
pub struct PooledPort {
    /// The pool's name.
    name: String,
    /// The pool's ports, as last read.
    #[field(runtime)]
    pool: Option<Vec<u32>>,
}

/// A JMX port, through which a GlassFish that was left running is stopped.
#[component(
    AllocatedPort,
    class = "org.jvnet.hudson.plugins.port_allocator.GlassFishJmxPortType",
    plugin = "port-allocator",
    job_dsl = "glassfish",
    takes(name, user_name, password)
)]
pub struct GlassfishPort {
    /// A port's number, or a variable that gets a free one.
    name: String,
    /// The administrator.
    user_name: String,
    /// The administrator's password.
    password: Secret,
}

/// A shutdown port, through which a Tomcat that was left running is stopped.
#[component(
    AllocatedPort,
    class = "org.jvnet.hudson.plugins.port_allocator.TomcatShutdownPortType",
    plugin = "port-allocator",
    job_dsl = "tomcat",
    takes(name, password)
)]
pub struct TomcatPort {
    /// A port's number, or a variable that gets a free one.
    name: String,
    /// The word that stops it.
    password: Secret,
}

/// Names the resources that the job's critical blocks hold.
#[component(
    Wrapper,
    class = "org.jvnet.hudson.plugins.exclusion.IdAllocator",
    plugin = "Exclusion",
    job_dsl = "exclusionResources",
    takes(resources)
)]
pub struct ExclusionResources {
    /// The resources that only one build may use at a time.
    #[field(xml = "ids")]
    resources: Vec<ExclusionResource>,
}

/// A resource that one build at a time may hold.
#[component(class = "org.jvnet.hudson.plugins.exclusion.DefaultIdType", takes(name))]
pub struct ExclusionResource {
    /// What other jobs know the resource by.
    name: String,
}

/// Holds locks for the length of the build.
#[component(Wrapper, class = "hudson.plugins.locksandlatches.LockWrapper", plugin = "locks-and-latches", takes(locks))]
pub struct HoldLocks {
    /// The locks that a build must have before it starts.
    locks: Vec<HeldLock>,
}

/// A lock of [`HoldLocks`].
#[component(class = "hudson.plugins.locksandlatches.LockWrapper$LockWaitConfig", takes(name))]
pub struct HeldLock {
    /// Its name in the controller's settings.
    name: String,
}

/// Lets no other build start on the whole controller while this one runs.
#[component(
    Wrapper,
    class = "hudson.plugins.execution.exclusive.ExclusiveBuildWrapper",
    plugin = "exclusive-execution"
)]
pub struct ExclusiveExecution {
    /// Does not wait for those that are running.
    skip_wait_on_running_jobs: bool,
}

/// Discards the OpenStack agent after the build.
#[component(Wrapper, class = "jenkins.plugins.openstack.compute.JCloudsOneOffSlave", plugin = "openstack-cloud")]
pub struct SingleUseOpenstackAgent {}
