use std::fmt;
use std::path::Path;

use bytes::Bytes;

/// A file to send. It is held in memory, so that a retry sends the same bytes.
#[derive(Clone, PartialEq, Eq)]
pub struct Upload {
    file_name: String,
    content_type: String,
    bytes: Bytes,
}

impl Upload {
    /// A file of that name and content, sent as `application/octet-stream`.
    pub fn new(file_name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        let content_type = "application/octet-stream".to_owned();
        Self {
            file_name: file_name.into(),
            content_type,
            bytes: bytes.into().into(),
        }
    }

    /// Reads a file from disk, blocking the thread meanwhile.
    ///
    /// # Errors
    /// If the file cannot be read.
    pub fn from_path(path: impl AsRef<Path>) -> std::io::Result<Self> {
        let path = path.as_ref();
        Ok(Self::new(
            path.file_name().unwrap_or_default().to_string_lossy(),
            std::fs::read(path)?,
        ))
    }

    /// Sends the file under another media type, such as `text/csv`.
    #[must_use]
    pub fn with_content_type(self, content_type: impl Into<String>) -> Self {
        Self {
            content_type: content_type.into(),
            ..self
        }
    }

    /// The name that the server is told.
    pub fn file_name(&self) -> &str {
        &self.file_name
    }

    /// The media type that the server is told.
    pub fn content_type(&self) -> &str {
        &self.content_type
    }

    /// The content.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }
}

impl fmt::Debug for Upload {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "Upload({} bytes of {})",
            self.bytes.len(),
            self.content_type
        )
    }
}
