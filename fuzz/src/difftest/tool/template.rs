//! A command with placeholders. It is split into words once, and no shell ever sees it.

use std::ffi::OsString;
use std::path::Path;
use std::process::Command;

use crate::case::Case;
use crate::difftest::Error;

const SHELL_OPERATORS: [&str; 9] = ["|", "||", "&&", "&", ";", "<", ">", ">>", "2>&1"];
const SHELL_ADVICE: &str = "for a shell, write: sh -c 'mycc \"$@\" && ./a.out' sh {files}";

/// The words of a command, with `{files}`, `{args}`, `{main}` and `{dir}` still in them.
#[derive(Clone, Debug)]
pub struct Template(Vec<String>);

impl Template {
    /// Splits `text` as a shell would. The command will run elsewhere, so paths in it become absolute.
    pub fn parse(text: &str) -> Result<Template, Error> {
        let refuse = |reason: String| Err(Error::Tool(format!("cannot use the command `{text}`: {reason}")));
        let Some(words) = shlex::split(text) else { return refuse("a quotation is not closed".into()) };
        if words.is_empty() {
            return refuse("it is empty".into());
        }
        for word in &words {
            if SHELL_OPERATORS.contains(&word.as_str()) {
                return refuse(format!("no shell runs it, so `{word}` would be an argument; {SHELL_ADVICE}"));
            }
            if let Some(list) =
                ["{files}", "{args}"].iter().find(|list| word.contains(*list) && word != *list)
            {
                return refuse(format!("`{list}` must be a word by itself; {SHELL_ADVICE}"));
            }
            if ["{file}", "{}", "{path}", "{class}"].contains(&word.as_str()) {
                return refuse(format!(
                    "there is no `{word}`; there are {{files}}, {{dir}}, {{main}} and {{args}}"
                ));
            }
        }
        Ok(Template(words.into_iter().enumerate().map(|(at, word)| anchored(word, at == 0)).collect()))
    }

    /// Whether the command is told where the program is.
    pub fn names_the_program(&self) -> bool {
        self.0.iter().any(|word| word == "{files}" || word.contains("{dir}"))
    }

    /// The same command, with the program's arguments last unless it places them itself.
    pub(super) fn with_arguments(mut self) -> Template {
        if !self.0.iter().any(|word| word == "{args}") {
            self.0.push("{args}".into());
        }
        self
    }

    /// The command for `case`, whose files are in `folder`.
    pub(super) fn command(&self, case: &Case, folder: &Path) -> Command {
        let mut words = self.words(case, &folder.to_string_lossy()).into_iter().map(OsString::from);
        let mut command = Command::new(words.next().unwrap_or_default());
        command.args(words).current_dir(folder);
        command
    }

    fn words(&self, case: &Case, folder: &str) -> Vec<String> {
        let main = case.main.as_deref().unwrap_or_default();
        let expand = |word: &String| match word.as_str() {
            "{files}" => file_arguments(case).collect(),
            "{args}" => case.args.clone(),
            _ => vec![word.replace("{main}", main).replace("{dir}", folder)],
        };
        self.0.iter().flat_map(expand).collect()
    }

    /// The command for `case` as a line for a shell in its folder.
    pub fn shown(&self, case: &Case) -> String {
        shell_line(&self.words(case, "."))
    }
}

impl std::fmt::Display for Template {
    /// Text that parses to this command in any folder.
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let is_placeholder = |word: &str| ["{files}", "{args}", "{main}", "{dir}"].contains(&word);
        let words =
            self.0.iter().map(|word| if is_placeholder(word) { word.clone() } else { shell_line(&[word]) });
        f.write_str(&words.collect::<Vec<_>>().join(" "))
    }
}

/// The paths of the files, none of which a tool can take for an option or a file of options.
pub(super) fn file_arguments(case: &Case) -> impl Iterator<Item = String> {
    case.files
        .keys()
        .map(|path| if path.starts_with(['-', '@', '+']) { format!("./{path}") } else { path.clone() })
}

/// `words`, quoted for a shell.
pub fn shell_line(words: &[impl AsRef<str>]) -> String {
    shlex::Quoter::new().allow_nul(true).join(words.iter().map(AsRef::as_ref)).unwrap_or_default()
}

/// The absolute path, if `word` is that of a file here, or has a slash and is that of a folder.
fn anchored(word: String, is_program: bool) -> String {
    let path = Path::new(&word);
    let is_ours =
        if word.contains('/') { path.exists() && word != "./" } else { !is_program && path.is_file() };
    match std::path::absolute(path) {
        Ok(absolute) if is_ours => absolute.to_string_lossy().into_owned(),
        _ => word,
    }
}

#[cfg(test)]
mod tests {
    use jref_spec::SourceFile;
    use jref_spec::dialect::Dialect;

    use super::*;
    use crate::case::Label;

    #[test]
    fn a_file_name_is_one_argument_whatever_it_holds() {
        let files = ["-o.java", "a b;$(c).java"].map(|name| SourceFile::new(name, ""));
        let case = Case::new("case", Dialect::Java, &files, Label::Accept);
        let words = Template::parse("cc 'x y' {files} -d {dir}/out").unwrap().words(&case, "/s");
        assert_eq!(words, ["cc", "x y", "./-o.java", "a b;$(c).java", "-d", "/s/out"]);
    }

    #[test]
    fn shell_text_is_refused_with_advice() {
        for text in ["sh -c 'cc {files}'", "cc {files} && run", "cc {files} 2>&1"] {
            assert!(Template::parse(text).unwrap_err().to_string().ends_with(SHELL_ADVICE), "{text}");
        }
    }

    #[test]
    fn a_path_from_here_still_works_in_the_scratch_folder() {
        let manifest = std::path::absolute("Cargo.toml").unwrap();
        let Template(words) = Template::parse("cat Cargo.toml src . {files}").unwrap();
        assert_eq!(words, ["cat", manifest.to_str().unwrap(), "src", ".", "{files}"]);
    }
}
