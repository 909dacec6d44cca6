//! The bodies of setters and defaults. A call to one of these is less to compile than the assignment that it stands for.

use super::{Blank, Layout, Record};
use crate::Fits;

/// A blank value that is a constant, so that a struct of them needs no code to clean up after a panic.
pub trait Empty {
    const EMPTY: Self;
}

impl Empty for String {
    const EMPTY: Self = Self::new();
}

impl<T> Empty for Vec<T> {
    const EMPTY: Self = Self::new();
}

impl Empty for Layout {
    const EMPTY: Self = Self { husk: None, is_provisional: false };
}

/// For [`Schema::make`](super::Schema::make). A closure there would be compiled twice, once as a function pointer.
pub fn make<T: Record + Blank + Default>(is_fresh: bool) -> Box<dyn Record> {
    Box::new(if is_fresh { T::default() } else { T::blank() })
}

/// The same for a type whose form has no defaults.
pub fn make_blank<T: Record + Blank>(_: bool) -> Box<dyn Record> {
    Box::new(T::blank())
}

#[inline(never)]
pub fn set<T>(field: &mut T, value: impl Fits<T>) {
    *field = value.fit();
}

#[inline(never)]
pub fn set_some<T>(field: &mut Option<T>, value: impl Fits<T>) {
    *field = Some(value.fit());
}

pub fn push<T>(list: &mut Vec<T>, item: impl Fits<T>) {
    list.push(item.fit());
}

pub fn fit_all<T>(items: impl IntoIterator<Item = impl Fits<T>>) -> Vec<T> {
    let mut all = Vec::new();
    for item in items {
        all.push(item.fit());
    }
    all
}

pub fn fit_pairs<K, V>(pairs: impl IntoIterator<Item = (impl Fits<K>, impl Fits<V>)>) -> Vec<(K, V)> {
    pairs.into_iter().map(|(key, value)| (key.fit(), value.fit())).collect()
}
