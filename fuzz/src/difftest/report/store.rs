//! The folder of a report. `report.json` is replaced in one step, and all else is made from it.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use super::{Finding, Report, VERSION, junit};
use crate::difftest::Error;

const REPORT: &str = "report.json";

/// A folder that only this process writes to.
pub struct Store {
    folder: PathBuf,
    page: fn(&Report) -> String,
    /// The findings whose folders are as they should be.
    written: Vec<Finding>,
    _lock: File,
}

impl Store {
    /// Makes and locks the folder. `page` gives the text of `report.html`.
    pub fn open(folder: &Path, page: fn(&Report) -> String) -> Result<Store, Error> {
        let lock = fs::create_dir_all(folder).and_then(|()| File::create(folder.join(".lock")));
        let lock = lock.map_err(Error::writing(folder))?;
        // A file system without locks is no reason to stop.
        if matches!(lock.try_lock(), Err(fs::TryLockError::WouldBlock)) {
            return Err(Error::Input(format!("another campaign is writing to {}", folder.display())));
        }
        Ok(Store { folder: folder.into(), page, written: Vec::new(), _lock: lock })
    }

    /// The report that is in the folder, if there is one.
    pub fn existing(&mut self) -> Result<Option<Report>, Error> {
        let report = self.folder.join(REPORT).exists().then(|| Store::read(&self.folder)).transpose()?;
        // Under these marks the folders are written afresh, or removed if their findings go.
        let findings = report.iter().flat_map(|report| &report.findings);
        self.written = findings.map(|finding| Finding { lines: usize::MAX, ..finding.clone() }).collect();
        Ok(report)
    }

    /// The report in a folder or a file.
    pub fn read(path: &Path) -> Result<Report, Error> {
        let path = if path.is_dir() { path.join(REPORT) } else { path.into() };
        let text = fs::read_to_string(&path).map_err(Error::reading(&path))?;
        let refusal = |reason: String| {
            Error::Input(format!("{} is no report that jref can use: {reason}", path.display()))
        };
        let value: serde_json::Value =
            serde_json::from_str(&text).map_err(|error| refusal(error.to_string()))?;
        if value["version"] != VERSION {
            return Err(refusal(format!("its version is {}, not {VERSION}", value["version"])));
        }
        let mut report: Report = serde_json::from_value(value).map_err(|error| refusal(error.to_string()))?;
        let is_name =
            |id: &str| !id.is_empty() && id.chars().all(|it| it.is_ascii_alphanumeric() || it == '-');
        if let Some(finding) = report.findings.iter().find(|finding| !is_name(&finding.id)) {
            return Err(refusal(format!("{:?} is no name for a finding", finding.id)));
        }
        report.findings.sort_by(|a, b| (a.kind, &a.id).cmp(&(b.kind, &b.id)));
        Ok(report)
    }

    /// Writes the report in every format.
    pub fn save(&mut self, report: &Report) -> Result<(), Error> {
        // The count of programs is not in a finding's folder.
        let findings: Vec<_> =
            report.findings.iter().map(|it| Finding { programs: 0, ..it.clone() }).collect();
        let folder_of = |finding: &Finding| self.folder.join("findings").join(&finding.id);
        for folder in
            self.written.iter().filter(|old| !findings.contains(old)).map(folder_of).filter(|it| it.exists())
        {
            fs::remove_dir_all(&folder).map_err(Error::writing(&folder))?;
        }
        for finding in findings.iter().filter(|finding| !self.written.contains(finding)) {
            write_finding(finding, &folder_of(finding)).map_err(Error::writing(&folder_of(finding)))?;
        }
        self.written = findings;
        self.replace(REPORT, &(serde_json::to_string_pretty(report).unwrap_or_default() + "\n"))?;
        self.replace("junit.xml", &junit::render(report))?;
        self.replace("report.html", &(self.page)(report))
    }

    fn replace(&self, name: &str, text: &str) -> Result<(), Error> {
        let (draft, path) = (self.folder.join(".draft"), self.folder.join(name));
        fs::write(&draft, text).and_then(|()| fs::rename(&draft, &path)).map_err(Error::writing(&path))
    }
}

fn write_finding(finding: &Finding, folder: &Path) -> std::io::Result<()> {
    fs::create_dir_all(folder)?;
    finding.case.write_files(&folder.join("program"))?;
    finding.case.write_line(&mut File::create(folder.join("cases.jsonl"))?)?;
    fs::write(folder.join("finding.txt"), finding.to_string())
}
