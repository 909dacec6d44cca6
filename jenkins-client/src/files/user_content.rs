use base64::prelude::{BASE64_STANDARD, Engine};

use crate::macros::{apply, with_blocking};
use crate::transport::Resource;
use crate::{ErrorKind, Files, Jenkins, Result};

const LOCATE: &str = "
def top = new File(jenkins.model.Jenkins.get().rootDir, 'userContent').toPath().toAbsolutePath().normalize()
def file = top.resolve(path).normalize()
if (file == top || !file.startsWith(top)) throw new IOException('the path leads outside userContent')
";

const WRITE: &str = "// write user content
file.parent.toFile().mkdirs()
def partial = file.resolveSibling(UUID.randomUUID().toString() + '.part')
try {
    partial.toFile().bytes = java.util.Base64.decoder.decode(content)
    java.nio.file.Files.move(partial, file, java.nio.file.StandardCopyOption.ATOMIC_MOVE)
} finally {
    partial.toFile().delete()
}
println 'done'
";

const DELETE: &str = "// delete user content
java.nio.file.Files.deleteIfExists(file)
println 'done'
";

#[apply(with_blocking)]
impl Jenkins {
    /// The files served under `userContent/`.
    pub fn user_content(&self) -> Files {
        Files::new(self.root.at("userContent"), "the user content".to_owned())
    }

    /// Creates or replaces a file in the user content. No route does this, so it runs through the
    /// script console and needs Overall/Administer.
    pub async fn write_user_content(&self, path: &str, content: impl AsRef<[u8]>) -> Result<()> {
        let file = self.user_content_file("write", path)?;
        let script = self.script(&[LOCATE, WRITE].concat()).arg("path", path);
        script.arg("content", BASE64_STANDARD.encode(content)).run_for("write", &file).await
    }

    /// Deletes a file from the user content, if it is there. No route does this, so it runs through
    /// the script console and needs Overall/Administer.
    pub async fn delete_user_content(&self, path: &str) -> Result<()> {
        let file = self.user_content_file("delete", path)?;
        self.script(&[LOCATE, DELETE].concat()).arg("path", path).run_for("delete", &file).await
    }
}

impl Jenkins {
    fn user_content_file(&self, verb: &str, path: &str) -> Result<Resource> {
        let file = self.user_content().entry(path);
        if path.contains('\\') || path.split('/').any(|name| matches!(name, "" | "." | "..")) {
            return Err(file.error(verb, ErrorKind::Invalid, "the path must be relative, like docs/index.html"));
        }
        Ok(file)
    }
}
