//! Class files in a JDK's `jmods` folder.

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use super::archive::Archive;
use super::{ClassPathError, Container, folder};

/// The modules of a JDK. Most programs need only `java.base`, so the others are opened on demand.
#[derive(Debug)]
pub(super) struct Jmods {
    base: Archive,
    paths: Vec<PathBuf>,
    others: OnceLock<Result<Vec<Archive>, ClassPathError>>,
}

impl Jmods {
    pub fn open(folder: &Path) -> Result<Jmods, ClassPathError> {
        let base = folder.join("java.base.jmod");
        let mut paths = folder::files_in(folder, "jmod")?;
        paths.retain(|path| *path != base);
        Ok(Jmods { base: Archive::open(&base, "classes/")?, paths, others: OnceLock::new() })
    }

    fn others(&self) -> Result<&[Archive], ClassPathError> {
        let open = || self.paths.iter().map(|path| Archive::open(path, "classes/")).collect();
        self.others.get_or_init(open).as_deref().map_err(Clone::clone)
    }
}

impl Container for Jmods {
    fn read(&self, file: &str) -> Result<Option<(Vec<u8>, &Path)>, ClassPathError> {
        // No module has classes in the unnamed package, and none shares a package of `java.base`.
        let Some((package, _)) = file.rsplit_once('/') else { return Ok(None) };
        let found = self.base.read(file)?;
        if found.is_some() || package.starts_with("java/") && self.base.has_folder(package) {
            return Ok(found);
        }
        self.others()?.iter().find_map(|module| module.read(file).transpose()).transpose()
    }

    /// A damaged module may hold any package. Reading a class from that package then reports the damage.
    fn has_folder(&self, folder: &str) -> bool {
        self.base.has_folder(folder)
            || self.others().map_or(true, |others| others.iter().any(|module| module.has_folder(folder)))
    }
}
