//! The same client without `async`.
//!
//! Every handle here has the methods of its namesake in the crate root, and a stream becomes an
//! iterator. Replies, options and errors are shared. One background thread drives the I/O of all
//! blocking clients, so a call works on any thread, also inside an async runtime (which it blocks).
//!
//! ```no_run
//! use jenkins_client::blocking::Jenkins;
//!
//! let jenkins = Jenkins::from_env()?;
//! let build = jenkins.job("team/api").trigger().send()?.started()?;
//! for text in build.follow_log() {
//!     print!("{}", text?);
//! }
//! # Ok::<(), jenkins_client::Error>(())
//! ```

pub(crate) mod handles;
mod runtime;

pub use handles::*;
pub(crate) use runtime::block_on;

/// Turns what an async method returns into what its blocking form returns.
pub(crate) trait IntoBlocking<T> {
    fn into_blocking(self) -> T;
}

impl<T> IntoBlocking<T> for T {
    fn into_blocking(self) -> T {
        self
    }
}

/// Writes one blocking method that calls the async one.
macro_rules! forward {
    ($handle:ident $attributes:tt $words:tt $generics:tt (&self $($input:tt)*) -> $output:ty) => {
        crate::blocking::forward!(@method $attributes $words $generics [&self] self ($($input)*) -> $output);
    };
    ($handle:ident $attributes:tt $words:tt $generics:tt (&mut self $($input:tt)*) -> $output:ty) => {
        crate::blocking::forward!(@method $attributes $words $generics [&mut self] self ($($input)*) -> $output);
    };
    ($handle:ident $attributes:tt $words:tt $generics:tt ($(mut)? self $($input:tt)*) -> $output:ty) => {
        crate::blocking::forward!(@method $attributes $words $generics [self] self ($($input)*) -> $output);
    };
    ($handle:ident [$($attribute:tt)*] [fn $name:ident] [] ($($argument:ident: $type:ty),*) -> $output:ty) => {
        $($attribute)*
        pub fn $name($($argument: $type),*) -> $output {
            crate::blocking::IntoBlocking::into_blocking(crate::$handle::$name($($argument),*))
        }
    };
    (@method [$($attribute:tt)*] [fn $name:ident] [$($generics:tt)*] [$($receiver:tt)*] $this:ident
        ($(, $argument:ident: $type:ty)* $(,)?) -> $output:ty) => {
        $($attribute)*
        pub fn $name $($generics)* ($($receiver)* $(, $argument: $type)*) -> $output {
            crate::blocking::IntoBlocking::into_blocking($this.0.$name($($argument),*))
        }
    };
    (@method [$($attribute:tt)*] [async fn $name:ident] [$($generics:tt)*] [$($receiver:tt)*] $this:ident
        ($(, $argument:ident: $type:ty)* $(,)?) -> $output:ty) => {
        $($attribute)*
        pub fn $name $($generics)* ($($receiver)* $(, $argument: $type)*) -> $output {
            crate::blocking::IntoBlocking::into_blocking(crate::blocking::block_on($this.0.$name($($argument),*)))
        }
    };
}
pub(crate) use forward;
