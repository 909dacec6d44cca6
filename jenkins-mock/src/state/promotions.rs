use super::{Item, ItemId, State};
use crate::{
    Resave,
    config::{promotions, xml},
    http::{Outcome, Refusal},
};

impl Item {
    /// The name and XML of each process that the job's configuration switches on. No route serves the others.
    pub(crate) fn active_promotions(&self) -> impl Iterator<Item = (&String, &String)> {
        let names = self.config.facts.promotions.as_deref().unwrap_or_default();
        self.promotions.iter().filter(|(name, _)| names.iter().any(|active| active.eq_ignore_ascii_case(name)))
    }
}

impl State {
    pub(crate) fn create_promotion(&mut self, job: ItemId, name: &str, text: &str) -> Outcome<()> {
        let item = &self.items[job];
        if item.promotions.keys().any(|taken| taken.eq_ignore_ascii_case(name)) {
            return Err(Refusal::exception(format!("{} already contains an item '{name}'", item.name)));
        }
        self.store_promotion(job, name, text, Resave::AtOnce)
    }

    pub(crate) fn store_promotion(&mut self, job: ItemId, name: &str, text: &str, resave: Resave) -> Outcome<()> {
        let mut file = promotions::echoed(text)?;
        if resave == Resave::AtOnce {
            file = xml::write(self.resaver().resave(promotions::with_defaults(xml::parse(&file)?)));
        }
        self.items[job].promotions.insert(name.to_owned(), file);
        Ok(())
    }
}
