//! Finds the configurations in a folder, among whatever else is there.

use std::{
    fs,
    io::{self, Read},
    path::{Path, PathBuf},
};

use jenkins_model::{AnyComponent, Problem, item::Folder, view::is_view, xml::Limits};

use super::{
    CONFIG_FILES, PROMOTIONS, SERVERS, USER_CONTENT, file_of, home, is_plain_relative,
    manifest::{self, Manifest},
    omissions, read_config, read_file,
};
use crate::{
    DefinitionsBuilder, EntryKind, Finding, Origin, UserContent, define::Placement, definitions::Pending, inputs,
};

/// Folders that tools leave behind. One that has a `config.xml` is an item all the same.
const CLUTTER: &[&str] = &["builds", "workspace", "target", "node_modules", "__MACOSX"];

pub(crate) fn read(root: &Path, builder: &mut DefinitionsBuilder) {
    inputs::note_file(root);
    let first = builder.pending.len();
    let own_config = root.join("config.xml");
    let home = read_config(&own_config, builder.limits).ok().filter(|config| config.class() == "hudson");
    let mut reader = Reader { builder, above: Vec::new(), is_home: home.is_some() };
    let manifest =
        Manifest::read(root).map_err(|error| reader.fail(&root.join(manifest::NAME), error)).unwrap_or_default();
    if root.is_file() {
        reader.file(root, &name_of_file(root));
        reader.note_part([]);
    } else if let Some(home) = home {
        reader.within(root, |reader| reader.container(root, ""));
        reader.home_views(&home, &own_config, first);
    } else if own_config.is_file() {
        let name = name_of_file(&own_config);
        reader.item_folder(root, &name);
        reader.note_part([omissions::pattern_of(&name)]);
    } else {
        reader.within(root, |reader| reader.container(root, ""));
        reader.controller_files(root);
    }
    if omissions::is_inside_definitions(root) {
        reader.note_part([]);
    }
    omissions::note_missing_files(&manifest, root, reader.builder);
    reader.apply(manifest, root, first);
}

/// What the item in a file is called: as the file, or for a `config.xml` as its folder.
fn name_of_file(file: &Path) -> String {
    let absolute = fs::canonicalize(file.parent().filter(|parent| *parent != Path::new("")).unwrap_or(Path::new(".")))
        .unwrap_or_default();
    let name =
        if file.file_name().is_some_and(|name| name == "config.xml") { absolute.file_name() } else { file.file_stem() };
    name.unwrap_or_default().to_string_lossy().into_owned()
}

struct Reader<'a> {
    builder: &'a mut DefinitionsBuilder,
    /// The real paths of the folders being read, so that a link back to one of them is not followed.
    above: Vec<PathBuf>,
    /// In a Jenkins home, whatever is beside `jobs` and `views` is a plugin's state or an old copy.
    is_home: bool,
}

impl Reader<'_> {
    fn fail(&mut self, path: &Path, cause: impl ToString) {
        self.builder.findings.push(Finding::error(&Origin::new(path, None), "", cause.to_string()));
    }

    fn note_part(&mut self, patterns: impl IntoIterator<Item = String>) {
        self.builder.part.get_or_insert_default().extend(patterns);
    }

    fn push(&mut self, path: &str, file: &Path, config: AnyComponent) {
        let placement = Placement::new(path.to_owned(), Origin::new(file, None));
        self.builder.pending.push(Pending { placement, config, variants: Vec::new(), is_from_file: true });
    }

    /// A file in `views` wins over the home's own view of that name.
    fn home_views(&mut self, home: &AnyComponent, file: &Path, first: usize) {
        for (name, view) in home::views(home) {
            let is_read = |pending: &Pending| pending.placement.path == name && is_view(&pending.config);
            if !self.builder.pending[first..].iter().any(is_read) {
                self.push(&name, file, view);
            }
        }
    }

    fn within(&mut self, folder: &Path, read: impl FnOnce(&mut Self)) {
        match fs::canonicalize(folder) {
            Ok(real) if self.above.contains(&real) => {}
            Ok(real) => {
                self.above.push(real);
                read(self);
                self.above.pop();
            }
            Err(error) => self.fail(folder, error),
        }
    }

    /// The names and paths in a folder, sorted.
    fn list(&mut self, folder: &Path) -> Vec<(String, PathBuf)> {
        let paths = fs::read_dir(folder)
            .and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>, _>>());
        let mut found = Vec::new();
        for path in paths.map_err(|error| self.fail(folder, error)).unwrap_or_default() {
            match path.file_name().and_then(|name| name.to_str()) {
                Some(name) => found.push((name.to_owned(), path)),
                None => self.fail(&path, "the name is not UTF-8; rename it"),
            }
        }
        found.sort();
        found
    }

    /// The root, or the folder of an item that holds others. `prefix` is empty or ends in `/`.
    fn container(&mut self, folder: &Path, prefix: &str) {
        self.listed(folder, prefix);
        if self.is_home {
            return;
        }
        let is_ours = |name: &str| {
            let at_root = prefix.is_empty() && [CONFIG_FILES, USER_CONTENT, SERVERS].contains(&name);
            matches!(name, "config.xml" | "config.json")
                || ((at_root || name == "jobs" || name == "views") && is_plain_folder(&folder.join(name)))
        };
        for (name, path) in self.list(folder).into_iter().filter(|(name, _)| !is_ours(name)) {
            self.child(&name, &path, prefix, true);
        }
    }

    /// What is in `jobs` and `views`.
    fn listed(&mut self, folder: &Path, prefix: &str) {
        let lists = ["jobs", "views"].map(|name| folder.join(name));
        for list in lists.iter().filter(|list| is_plain_folder(list) || is_broken_link(list)) {
            self.within(list, |reader| {
                reader.list(list).iter().for_each(|(name, path)| reader.child(name, path, prefix, false))
            });
        }
    }

    fn child(&mut self, name: &str, path: &Path, prefix: &str, is_loose: bool) {
        // Jenkins allows a name that starts with a dot, but none with `#` or `$`.
        let is_dropping = ["._", ".#", "#", "~$"].iter().any(|start| name.starts_with(start));
        let is_hidden = is_dropping || name.starts_with('.');
        let is_among_views = path.parent().is_some_and(|parent| parent.ends_with("views")) && !is_loose;
        if config_in(path).is_some() {
            if !(is_hidden && is_loose) {
                self.item_folder(path, &format!("{prefix}{name}"));
            }
        } else if !is_loose && is_plain_folder(&path.join(PROMOTIONS)) {
            // The promotions of a job that is not among the definitions.
            let names = self.list(&path.join(PROMOTIONS)).into_iter().map(|(name, _)| name).collect();
            self.promotions(path, &format!("{prefix}{name}"), names);
        } else if path.is_dir() {
            let has_lists = || ["jobs", "views"].iter().any(|list| is_plain_folder(&path.join(list)));
            let is_clutter = CLUTTER.contains(&name) && (name != "builds" || !self.holds_items(path));
            if !(is_hidden || is_clutter) || (!(is_hidden && is_loose) && has_lists()) {
                // Other tools write no file for a folder that they expect to find on the controller.
                if is_loose {
                    self.builder.existing_folders.push((format!("{prefix}{name}"), Origin::new(path, None)));
                }
                self.within(path, |reader| reader.container(path, &format!("{prefix}{name}/")));
            } else if is_clutter && self.holds_items(path) {
                let reason = format!("{name} is passed over as a tool's folder; to have it read, give it a config.xml");
                let origin = Origin::new(path, None);
                let problem = Problem::warning("", &reason);
                self.builder.findings.push(Finding { origin, subject: String::new(), problem });
                self.builder.gaps.push((format!("{prefix}{name}"), reason));
            }
        } else if let Some((stem, extension)) = name.rsplit_once('.')
            && (extension.eq_ignore_ascii_case("xml") || (extension == "json" && (is_among_views || is_our_json(path))))
            && (!is_hidden || (is_among_views && !is_dropping))
        {
            self.file(path, &format!("{prefix}{stem}"));
        } else if !is_loose && !is_hidden && is_broken_link(path) {
            // Passing over it would say that its item is no longer defined.
            self.fail(path, "this link leads nowhere; mend or remove it");
        }
    }

    /// Whether a folder has an item directly in it.
    fn holds_items(&self, folder: &Path) -> bool {
        let is_item = |path: PathBuf| {
            let file = config_in(&path).or_else(|| path.extension().is_some_and(|end| end == "xml").then_some(path));
            let config = file.and_then(|file| read_config(&file, self.builder.limits).ok());
            config.is_some_and(|config| config.is_typed() && !config.is_part() && !is_something_else(&config))
        };
        fs::read_dir(folder).is_ok_and(|entries| entries.flatten().any(|entry| is_item(entry.path())))
    }

    /// Jenkins keeps the folder of a promotion that has been switched off, and does not serve it.
    fn promotions(&mut self, folder: &Path, job: &str, names: Vec<String>) {
        for name in names.iter().filter(|name| is_plain_relative(name)) {
            if let Some(file) = config_in(&folder.join(PROMOTIONS).join(name)) {
                self.file(&file, &format!("{job}/{name}"));
            }
        }
    }

    fn item_folder(&mut self, folder: &Path, path: &str) {
        self.within(folder, |reader| {
            let Some(config) = config_in(folder).and_then(|file| reader.file(&file, path)) else { return };
            // A job's folder holds its builds, and a multibranch project's holds what its scan made.
            let has_list = || folder.join("jobs").is_dir() || folder.join("views").is_dir();
            if config.is::<Folder>() || (!config.is_built_in() && has_list()) {
                reader.container(folder, &format!("{path}/"));
            } else if folder.join(PROMOTIONS).is_dir() {
                let names = config.promotion_names();
                reader.promotions(folder, path, names);
            }
        });
    }

    fn config(&mut self, file: &Path, subject: &str) -> Option<AnyComponent> {
        let config = read_config(file, self.builder.limits);
        config.map_err(|(origin, cause)| self.builder.findings.push(Finding::error(&origin, subject, cause))).ok()
    }

    fn file(&mut self, file: &Path, path: &str) -> Option<&AnyComponent> {
        let config = self.config(file, path).filter(|config| !is_something_else(config))?;
        self.push(path, file, config);
        self.builder.pending.last().map(|pending| &pending.config)
    }

    fn controller_files(&mut self, root: &Path) {
        let folder = root.join(CONFIG_FILES);
        if is_plain_folder(&folder) {
            for (name, file) in
                self.list(&folder).iter().filter(|(name, _)| name.ends_with(".xml") && !name.starts_with("._"))
            {
                let config = self.config(file, name);
                self.builder.config_files.extend(config.map(|config| (config.into(), Origin::new(file, None))));
            }
        }
        if is_plain_folder(&root.join(USER_CONTENT)) {
            self.user_content(&root.join(USER_CONTENT), "");
        }
    }

    fn user_content(&mut self, folder: &Path, prefix: &str) {
        self.within(folder, |reader| {
            let is_clutter = |name: &str| {
                [".git", ".DS_Store"].contains(&name) || name.ends_with(['~', '#']) || name.ends_with(".swp")
            };
            for (name, file) in reader.list(folder).into_iter().filter(|(name, _)| !is_clutter(name)) {
                if file.is_dir() {
                    reader.user_content(&file, &format!("{prefix}{name}/"));
                } else if let Ok(bytes) =
                    read_file(&file, reader.builder.limits).map_err(|error| reader.fail(&file, error))
                {
                    let content = UserContent {
                        path: format!("{prefix}{name}"),
                        bytes: bytes.into(),
                        origin: Origin::new(file, None),
                    };
                    reader.builder.user_content.push(content);
                }
            }
        });
    }

    /// Gives the entries from `first` on what the manifest says of them.
    fn apply(&mut self, mut manifest: Manifest, root: &Path, first: usize) {
        if self.builder.owner.is_empty() {
            self.builder.owner = if manifest.owner.is_empty() { "default".into() } else { manifest.owner };
        }
        if let Some(patterns) = manifest.part {
            self.note_part(patterns);
        }
        let origin = Origin::new(root.join(manifest::NAME), None);
        self.builder.existing_folders.extend(manifest.existing_folders.into_iter().map(|path| (path, origin.clone())));
        for index in
            (first..self.builder.pending.len()).take_while(|_| !manifest.entries.is_empty()).collect::<Vec<_>>()
        {
            let Pending { placement, config, .. } = &self.builder.pending[index];
            let kind = EntryKind::of(config);
            let Ok(file) = placement.path.parse().map(|path| file_of(kind, &path)) else { continue };
            let Some(options) = manifest.entries.remove(&file) else { continue };
            let files = options.servers.keys().map(|server| (server, root.join(SERVERS).join(server).join(&file)));
            let variants = files
                .filter(|(_, file)| file.is_file())
                .filter_map(|(server, file)| Some((server.clone(), self.config(&file, "")?)))
                .collect();
            let pending = &mut self.builder.pending[index];
            pending.variants = variants;
            pending.placement.previous_paths = options.previously;
            pending.placement.encrypted_by = options.encrypted_by.into_iter().collect();
            pending.placement.queues_build = options.queue_build;
            pending.placement.servers =
                options.servers.into_iter().map(|(server, path)| (server, Some(path))).collect();
        }
        manifest.entries.retain(|file, _| !manifest.files.contains(file));
        omissions::note_unused_entries(manifest.entries, &origin, self.builder);
    }
}

/// A folder that is not itself an item.
fn is_plain_folder(path: &Path) -> bool {
    let reads_as = |file: &Path, fits: fn(&AnyComponent) -> bool| {
        read_config(file, Limits::default()).is_ok_and(|config| fits(&config))
    };
    // A view, a managed file or user content may be called `config` too.
    path.is_dir()
        && config_in(path).is_none_or(|file| match path.file_name().and_then(|name| name.to_str()) {
            Some("views") => reads_as(&file, is_view),
            Some(CONFIG_FILES | USER_CONTENT) => {
                !reads_as(&file, |config| config.is_typed() && !config.is_part() && !is_view(config))
            }
            _ => false,
        })
}

fn is_broken_link(path: &Path) -> bool {
    path.is_symlink() && !path.exists()
}

/// The file that makes a folder an item, whether or not it can be read.
fn config_in(folder: &Path) -> Option<PathBuf> {
    let is_there = |file: &PathBuf| match fs::metadata(file) {
        Ok(metadata) => !metadata.is_dir(),
        Err(error) => error.kind() == io::ErrorKind::PermissionDenied || file.is_symlink(),
    };
    let is_among_jobs = folder.parent().is_some_and(|parent| parent.ends_with("jobs"));
    Some(folder.join("config.xml")).filter(is_there).or_else(|| {
        Some(folder.join("config.json")).filter(|file| is_there(file) && (is_among_jobs || is_our_json(file)))
    })
}

/// JSON of other kinds is too common to be taken for a broken configuration.
fn is_our_json(file: &Path) -> bool {
    let mut start = Vec::new();
    let is_read =
        file.is_file() && fs::File::open(file).and_then(|file| file.take(4096).read_to_end(&mut start)).is_ok();
    start.retain(|&byte| byte != 0);
    is_read && String::from_utf8_lossy(&start).contains("\"$class\"")
}

/// Whether the file is a Maven or Ant build, whose root is also `project`, or a part of a Jenkins home but no item.
fn is_something_else(config: &AnyComponent) -> bool {
    let class = config.class();
    matches!(&*class, "hudson" | "user" | "slave" | "build" | "flow-build")
        || (class == "project" && (config.text("modelVersion").is_some() || config.text("target").is_some()))
}
