use std::borrow::Cow;

use super::{Value, tree::Selection};

/// Writes one exported object. Fields that the request does not select are never computed.
pub(crate) struct Bean<'t> {
    selection: Selection<'t>,
    visibility: i32,
    inline_next: bool,
    omit_class: bool,
    fields: Vec<(Cow<'static, str>, Value)>,
    error: Option<&'static str>,
}

impl<'t> Bean<'t> {
    /// The visibility of a field that shows at any depth.
    pub(crate) const ALWAYS: i32 = 999;

    pub(super) fn new(selection: Selection<'t>) -> Self {
        Self { selection, visibility: 1, inline_next: false, omit_class: false, fields: Vec::new(), error: None }
    }

    pub(super) fn finish(self) -> Result<Value, &'static str> {
        self.error.map_or(Ok(Value::Object(self.fields)), Err)
    }

    pub(crate) fn class(&mut self, class: &str) -> &mut Self {
        if !self.omit_class {
            self.fields.push(("_class".into(), class.into()));
        }
        self
    }

    /// Leaves `_class` out, as Jenkins does where an object is of just the type that its field declares.
    pub(crate) fn of_declared_type(&mut self) -> &mut Self {
        self.omit_class = true;
        self
    }

    /// Sets how many levels down the fields that follow still show without a `tree`. Starts at 1.
    pub(crate) fn visibility(&mut self, visibility: i32) -> &mut Self {
        self.visibility = visibility;
        self
    }

    /// Makes the next field count as no level of its own.
    pub(crate) fn inline(&mut self) -> &mut Self {
        self.inline_next = true;
        self
    }

    pub(crate) fn selects(&self, name: &str) -> bool {
        self.selection.enter(name, self.visibility, false).is_some()
    }

    /// Fails the whole reply, as an exception in a getter does.
    pub(crate) fn fail(&mut self, cause: &'static str) {
        self.error = Some(cause);
    }

    pub(crate) fn value(&mut self, name: &'static str, value: impl Into<Value>) -> &mut Self {
        self.computed(name, || value)
    }

    pub(crate) fn computed<V: Into<Value>>(&mut self, name: &'static str, value: impl FnOnce() -> V) -> &mut Self {
        if self.enter(name).is_some() {
            self.fields.push((name.into(), value().into()));
        }
        self
    }

    pub(crate) fn object(&mut self, name: impl Into<Cow<'static, str>>, describe: impl FnOnce(&mut Self)) -> &mut Self {
        let name = name.into();
        if let Some(selection) = self.enter(&name) {
            let value = self.nested(selection, describe);
            self.fields.push((name, value));
        }
        self
    }

    /// An object that is `null` when `find` finds none.
    pub(crate) fn optional<T>(
        &mut self,
        name: &'static str,
        find: impl FnOnce() -> Option<T>,
        describe: impl FnOnce(&mut Self, T),
    ) -> &mut Self {
        if let Some(selection) = self.enter(name) {
            let value = find().map_or(Value::Null, |found| self.nested(selection, |bean| describe(bean, found)));
            self.fields.push((name.into(), value));
        }
        self
    }

    pub(crate) fn list<I: IntoIterator>(
        &mut self,
        name: &'static str,
        entries: impl FnOnce() -> I,
        mut describe: impl FnMut(&mut Self, I::Item),
    ) -> &mut Self {
        if let Some(selection) = self.enter(name) {
            let range = selection.range();
            let mut entries = entries().into_iter();
            if range.start > range.end || entries.by_ref().take(range.start).count() < range.start {
                self.fail("the range in tree starts past the end of its list");
            }
            let values =
                entries.take(range.len()).map(|entry| self.nested(selection, |bean| describe(bean, entry))).collect();
            self.fields.push((name.into(), Value::List(values)));
        }
        self
    }

    pub(crate) fn empty_list(&mut self, name: &'static str) -> &mut Self {
        self.value(name, Value::List(Vec::new()))
    }

    /// A map, whose entries are all written whatever the selection names.
    pub(crate) fn map<T>(
        &mut self,
        name: &'static str,
        entries: impl IntoIterator<Item = (String, T)>,
        mut describe: impl FnMut(&mut Self, T),
    ) -> &mut Self {
        if let Some(selection) = self.enter(name) {
            let entries = entries
                .into_iter()
                .map(|(key, entry)| (key.into(), self.nested(selection, |bean| describe(bean, entry))));
            let value = Value::Object(entries.collect());
            self.fields.push((name.into(), value));
        }
        self
    }

    fn enter(&mut self, name: &str) -> Option<Selection<'t>> {
        self.selection.enter(name, self.visibility, std::mem::take(&mut self.inline_next))
    }

    fn nested(&mut self, selection: Selection<'t>, describe: impl FnOnce(&mut Self)) -> Value {
        let mut bean = Self::new(selection);
        describe(&mut bean);
        self.error = self.error.or(bean.error);
        Value::Object(bean.fields)
    }
}
