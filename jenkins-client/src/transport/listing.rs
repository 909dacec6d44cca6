//! Long lists, which a gateway may give up on.

use std::collections::HashSet;

use serde_json::{Value, json};

use super::{Resource, Response};
use crate::{ErrorKind, Result};

const FIRST_PAGE: usize = 256;
/// A page repeats one entry of the page before it.
const SMALLEST_PAGE: usize = 2;

impl Resource {
    /// Reads `list[fields]`: at once if that works, and otherwise in pages. `key` is a field that tells entries apart.
    pub(crate) async fn listing(&self, list: &str, key: &str, fields: &str) -> Result<Response> {
        let read = |range: String| self.get("list", "api/json").tree(&format!("{list}[{fields}]{range}")).send();
        match read(String::new()).await {
            Err(error) if error.may_have_asked_too_much() => {}
            whole => return whole,
        }
        let (mut entries, mut seen) = (Vec::new(), HashSet::new());
        let (mut start, mut size, mut restarts_left) = (0, FIRST_PAGE, 2);
        loop {
            let mut response = match read(format!("{{{start},{}}}", start + size)).await {
                Ok(response) => response,
                Err(error) if error.may_have_asked_too_much() && size > SMALLEST_PAGE => {
                    size = (size / 4).max(SMALLEST_PAGE);
                    continue;
                }
                Err(error) => return Err(error),
            };
            let Some(Value::Array(page)) = response.value()?.get_mut(list).map(Value::take) else {
                return Ok(response);
            };
            // An entry that was removed moves the others up, past the start of this page.
            if start > 0 && page.first().is_none_or(|first| !seen.contains(&first[key].to_string())) {
                if restarts_left == 0 {
                    return Err(self.error("list", ErrorKind::Conflict, "it kept changing while it was read in parts"));
                }
                (entries, seen, start, restarts_left) = (Vec::new(), HashSet::new(), 0, restarts_left - 1);
                continue;
            }
            // A longer one comes from a server that ignores ranges.
            let is_last = page.len() != size;
            entries.extend(page.into_iter().filter(|entry| seen.insert(entry[key].to_string())));
            if is_last {
                response.body = json!({ list: entries }).to_string().into_bytes();
                return Ok(response);
            }
            start += size - 1;
        }
    }
}
