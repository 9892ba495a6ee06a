//! Why a class path could not be read.

use std::fmt::Display;
use std::path::{Path, PathBuf};

/// Why a class path could not be read. Each names the file at fault.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum ClassPathError {
    /// A folder, jar or module image is missing or damaged.
    #[error("cannot read `{}`: {reason}", path.display())]
    Unreadable { path: PathBuf, reason: String },
    /// One class file is damaged.
    #[error("cannot read `{file}` in `{}`: {reason}", path.display())]
    DamagedClass { path: PathBuf, file: String, reason: String },
    /// A folder that should be a JDK has no classes.
    #[error("`{}` is not a JDK: it has no `lib/modules`, `jmods/` or `rt.jar`", home.display())]
    NotAJdk { home: PathBuf },
    /// Neither `JAVA_HOME` nor `PATH` leads to a JDK.
    #[error("found no JDK: set JAVA_HOME, put `java` on the PATH, or pass --jdk=HOME")]
    NoJdk,
}

impl ClassPathError {
    pub(super) fn unreadable(path: &Path, reason: impl Display) -> ClassPathError {
        ClassPathError::Unreadable { path: path.to_owned(), reason: reason.to_string() }
    }

    pub(super) fn damaged(path: &Path, file: &str, reason: impl Display) -> ClassPathError {
        ClassPathError::DamagedClass {
            path: path.to_owned(),
            file: file.to_owned(),
            reason: reason.to_string(),
        }
    }
}
