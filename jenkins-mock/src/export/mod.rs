//! The `api/json` and `api/xml` routes: which fields of an object a `tree` or a `depth` selects.

mod bean;
mod tree;
mod value;

pub(crate) use bean::Bean;
pub(crate) use value::Value;

use crate::http::{Form, Outcome, Refusal, Reply};
use tree::{Selection, Tree};

/// Serves the object that `describe` writes, in the format named by the segments after `api`.
pub(crate) fn serve(format: &[&str], form: &Form, describe: impl FnOnce(&mut Bean<'_>)) -> Outcome {
    let depth: i32 = match form.get("depth") {
        Some(depth) => depth.parse().map_err(|_| Refusal::exception("depth is not a number"))?,
        None => 0,
    };
    let tree = form.get("tree").map(Tree::parse).transpose().map_err(Refusal::exception)?;
    let mut bean = Bean::new(tree.as_ref().map_or(Selection::from_depth(depth), Selection::Named));
    describe(&mut bean);
    let value = bean.finish().map_err(Refusal::exception)?;
    match format {
        ["json"] => {
            let json = match form.get("pretty") {
                Some(_) => serde_json::to_vec_pretty(&value),
                None => serde_json::to_vec(&value),
            };
            Ok(Reply::ok().content(Reply::JSON, json.map_err(Refusal::exception)?))
        }
        ["xml"] if form.get("xpath").is_none() => {
            Ok(Reply::ok().content("application/xml;charset=UTF-8", value.to_xml()))
        }
        _ => Err(Refusal::Unserved),
    }
}
