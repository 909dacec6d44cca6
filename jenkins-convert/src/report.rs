use std::{
    collections::{BTreeMap, BTreeSet},
    fmt,
};

use jenkins_model::{ItemPath, Printable, Secret, Severity};

use crate::Source;

/// What a conversion found.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Report {
    /// How many items and views were converted.
    pub converted: usize,
    /// How many components they hold.
    pub components: usize,
    /// How many of those are typed.
    pub typed: usize,
    /// The components and fields that stay raw XML, each with how often it occurs.
    pub raw: BTreeMap<String, usize>,
    /// The items and views that hold any of those.
    pub raw_in: BTreeSet<ItemPath>,
    /// The ids of the plugins that are needed.
    pub plugins: BTreeSet<String>,
    /// The secrets that were taken out of the code.
    pub secrets: Vec<SecretVariable>,
    /// What is wrong in the sources, and so is wrong in the code too.
    pub errors: Vec<String>,
    /// What is probably not meant in the sources, such as a misspelt field. The code has it too.
    pub warnings: Vec<String>,
    /// What the sources have and the result cannot hold.
    pub left_behind: Vec<String>,
    /// For each job, the settings that are left to its Jenkinsfile.
    pub left_to_jenkinsfiles: Vec<String>,
    /// The classes that got a drafted declaration, or whose unknown fields did.
    pub drafted: BTreeSet<String>,
}

/// An environment variable that the code reads a secret from.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct SecretVariable {
    /// The name of the variable.
    pub name: String,
    /// The item or view that has the secret.
    pub path: ItemPath,
    /// The XML name of the field that it is in.
    pub field: String,
    /// What to set the variable to.
    pub value: Secret,
}

impl Report {
    /// What the sources hold, whatever they are converted to.
    pub fn of(sources: &[Source]) -> Self {
        let mut report = Self { converted: sources.len(), ..Self::default() };
        for source in sources {
            let inspection = source.config.inspect();
            for component in inspection.components {
                report.components += 1;
                report.typed += usize::from(component.typed);
                let fields = component.untyped_fields.iter().map(|field| format!("{}/{field}", component.name));
                report.add_raw(&source.path, fields);
                if !component.typed {
                    report.add_raw(&source.path, [component.name]);
                }
            }
            report.plugins.extend(inspection.plugins);
            for problem in &inspection.problems {
                let line = format!("{}: {problem}", source.path);
                if problem.severity() == Severity::Error {
                    report.errors.push(line);
                } else if !problem.is_plain_secret() {
                    // Those in plain text are taken out of the code, and listed as secrets.
                    report.warnings.push(line);
                }
            }
        }
        report
    }

    pub(crate) fn add_raw(&mut self, path: &ItemPath, names: impl IntoIterator<Item = String>) {
        for name in names {
            *self.raw.entry(name).or_default() += 1;
            self.raw_in.insert(path.clone());
        }
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Rounded down, so that 100% means all.
        let share = (self.typed * 1000).checked_div(self.components).unwrap_or(1000);
        writeln!(f, "Converted: {}", self.converted)?;
        writeln!(f, "Typed: {} of {} components ({}.{}%)", self.typed, self.components, share / 10, share % 10)?;
        let mut section = |title: &str, lines: Vec<String>| {
            if !lines.is_empty() {
                writeln!(f, "{title}:")?;
            }
            lines.iter().try_for_each(|line| writeln!(f, "  {}", Printable(line)))
        };
        section("Declared by drafts, which are worth a review", self.drafted.iter().cloned().collect())?;
        section("Kept as raw XML", self.raw.iter().map(|(name, count)| format!("{name} ({count})")).collect())?;
        let secrets =
            self.secrets.iter().map(|secret| format!("{} for {} in {}", secret.name, secret.field, secret.path));
        section("Secrets, to be set in the environment", secrets.collect())?;
        section("Left behind", self.left_behind.clone())?;
        section("Left to the Jenkinsfile, which declares it", self.left_to_jenkinsfiles.clone())?;
        section("Worth a look", self.warnings.clone())?;
        section("To correct before an apply", self.errors.clone())?;
        let plugins = Vec::from_iter(self.plugins.iter().map(String::as_str)).join(", ");
        writeln!(f, "Plugins needed: {}", Printable(if plugins.is_empty() { "none" } else { &plugins }))
    }
}
