//! What others do on the controllers between two runs. Jenkins refuses some of it, and then nothing has happened.

use fastrand::Rng;
use jenkins_sync::{Options, jenkins_client::NewCredential, jenkins_dsl::prelude::*, plan};

use super::{
    intent::{FOLDER_NAMES, JOB_NAMES, is_within},
    one_in, pick,
    world::{Maker, Seen, World},
};

pub(super) async fn act(world: &mut World, random: &mut Rng) {
    let server = usize::from(one_in(random, 6));
    let seen: Vec<_> = world.look().into_iter().filter(|seen| seen.server == server).collect();
    let (folders, jobs): (Vec<_>, Vec<_>) =
        seen.iter().filter(|it| !it.path.ends_with("-trial")).partition(|it| it.is_folder());
    let (folder, job) = (pick(random, &folders).copied(), pick(random, &jobs).copied());
    let mut path_for = |names: &[&str]| {
        let name = pick(random, names).unwrap().to_string();
        let name = if one_in(random, 5) { name.to_uppercase() } else { name };
        folder.filter(|_| !one_in(random, 4)).map_or(name.clone(), |folder| format!("{}/{name}", folder.path))
    };
    let (job_path, folder_path) = (path_for(&JOB_NAMES), path_for(&FOLDER_NAMES));
    let jenkins = world.admins[server].clone();
    let mut maker = Maker::Person;
    let done = match (random.usize(..12), folder, job) {
        (0, ..) => create(world, server, &job_path, Freestyle::default().to_xml()).await,
        (1, ..) => create(world, server, &folder_path, Folder::default().to_xml()).await,
        (2, ..) => {
            let only_admins = authorization().inheritance(inherit_nothing()).user("admin", "hudson.model.Item.Read");
            create(world, server, &job_path, Freestyle::default().property(only_admins).to_xml())
                .await
                .map(|it| it + ", hidden")
        }
        (3, _, Some(job)) => {
            // Our line is for a name, so a copy that comes to have that name looks like its original.
            if has_namesake_line(job, &job_path, world) {
                maker = Maker::Unclear;
            }
            jenkins.job(&job.path).copy_to(&job_path).await.ok().map(|_| format!("copy {} to {job_path}", job.path))
        }
        (4, _, Some(job)) => rename(world, job, job_path.rsplit('/').next().unwrap()).await,
        (5, _, Some(job)) if !job.is_disabled() => {
            jenkins.job(&job.path).disable().await.unwrap();
            world.paused.extend(job.job);
            Some(format!("disable {}", job.path))
        }
        (6 | 7, Some(folder), _) => {
            let (marker, id) = (world.new_marker(), *pick(random, &["key", "other"]).unwrap());
            let credential = NewCredential::text("s3cret").description(&marker);
            let is_made = jenkins.folder(&folder.path).credentials().credential(id).create(&credential).await.is_ok();
            if is_made {
                world.markers.push(marker.clone());
            }
            is_made.then(|| format!("add the credential {id} with {marker} to {}", folder.path))
        }
        (8, Some(folder), _) => {
            let marker = world.new_marker();
            let view = ListView::default().regex(&marker).to_xml();
            let is_made = jenkins.folder(&folder.path).view("Theirs").create_xml(&view).await.is_ok();
            if is_made {
                world.markers.push(marker.clone());
            }
            is_made.then(|| format!("add a view with {marker} to {}", folder.path))
        }
        (9, ..) if seen.iter().all(|it| !it.path.eq_ignore_ascii_case(&job_path)) => {
            maker = Maker::Them;
            let theirs = Definitions::builder("them").existing_parents().add(freestyle(&job_path)).build().unwrap();
            let report = plan(&theirs, &jenkins.into(), &Options::default()).await.unwrap().apply().await;
            report.is_success().then(|| format!("another owner makes {job_path}"))
        }
        (10, ..) if seen.iter().all(|it| !it.path.eq_ignore_ascii_case(&folder_path)) => {
            world.mocks[server].add_folder_of_class(&folder_path, "com.example.TeamFolder").ok().map(|()| {
                world.mocks[server].add_job(&format!("{folder_path}/a")).unwrap();
                format!("make {folder_path} of an unknown class, with a job")
            })
        }
        (11, _, Some(job)) => world.mocks[server].save_item(&job.path).ok().map(|()| format!("save {}", job.path)),
        _ => None,
    };
    world.log.extend(done.map(|done| format!("person on {server}: {done}")));
    world.welcome(maker);
}

async fn create(world: &World, server: usize, path: &str, xml: String) -> Option<String> {
    world.admins[server].job(path).create_xml(&xml).await.ok().map(|()| format!("create {path}"))
}

/// Whether a copy of `job` at `path` could have a line that was written for a job of that name.
fn has_namesake_line(job: &Seen, path: &str, world: &World) -> bool {
    let name = |path: &str| path.rsplit('/').next().unwrap().to_lowercase();
    let is_original = job.job.is_some_and(|id| world.makers[&id] == Maker::Us);
    job.xml.contains("owner=us") && (!is_original || name(&job.path) == name(path))
}

async fn rename(world: &mut World, job: &Seen, name: &str) -> Option<String> {
    let is_taken = |path: &str| world.mocks[job.server].item_paths().iter().any(|other| is_within(other, path));
    let path = job.path.rsplit_once('/').map_or(name.to_owned(), |(folder, _)| format!("{folder}/{name}"));
    if is_taken(&path) {
        return None;
    }
    world.admins[job.server].job(&job.path).rename(name).await.ok()?;
    if job.xml.contains("owner=us") {
        world.makers.extend(job.job.map(|id| (id, Maker::Unclear)));
    }
    Some(format!("rename {} to {name}", job.path))
}
