use bytes::Bytes;
use memchr::memmem;
use url::form_urlencoded;

use super::{Request, decode, header_parameter, latin1};

/// The parameters of a request: its query, and a URL-encoded or multipart body.
#[derive(Default)]
pub(crate) struct Form {
    fields: Vec<(String, String)>,
    pub(crate) uploads: Vec<Upload>,
    pub(crate) part_count: usize,
}

/// A file in a multipart body.
pub(crate) struct Upload {
    pub(crate) field: String,
    pub(crate) file_name: String,
    pub(crate) content: Bytes,
}

impl Form {
    pub(crate) fn of(request: &Request) -> Self {
        let mut form = Self::default();
        form.fields.extend(form_urlencoded::parse(request.query.as_bytes()).into_owned());
        if request.has_content_type("application/x-www-form-urlencoded") {
            form.fields.extend(form_urlencoded::parse(&request.body).into_owned());
        } else if request.has_content_type("multipart/")
            && let Some(boundary) = request.header("content-type").and_then(|value| header_parameter(value, "boundary"))
        {
            let delimiter = format!("--{boundary}");
            let marks: Vec<usize> = memmem::find_iter(&request.body, &delimiter).collect();
            for (start, end) in marks.iter().zip(marks.iter().skip(1)) {
                form.read_part(&request.body.slice(start + delimiter.len()..*end));
            }
        }
        form
    }

    fn read_part(&mut self, part: &Bytes) -> Option<()> {
        let head_length = memmem::find(part, b"\r\n\r\n")?;
        let head = String::from_utf8_lossy(part.get(..head_length)?);
        let content = part.slice_ref(part.get(head_length + 4..)?.strip_suffix(b"\r\n")?);
        let parameter = |header: &str, name: &str| {
            let line = head.lines().find(|line| line.to_ascii_lowercase().starts_with(header))?;
            header_parameter(line, name)
        };
        let field = parameter("content-disposition:", "name")?;
        self.part_count += 1;
        if let Some(file_name) = parameter("content-disposition:", "filename") {
            self.uploads.push(Upload { field, file_name, content });
        } else {
            let text = parameter("content-type:", "charset").and_then(|charset| decode(&content, &charset));
            self.fields.push((field, text.unwrap_or_else(|| latin1(&content))));
        }
        Some(())
    }

    pub(crate) fn get(&self, name: &str) -> Option<&str> {
        self.all(name).next()
    }

    pub(crate) fn all(&self, name: &str) -> impl Iterator<Item = &str> {
        self.fields.iter().filter(move |(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    pub(crate) fn upload(&self, field: &str) -> Option<&Upload> {
        self.uploads.iter().find(|upload| upload.field == field)
    }
}
