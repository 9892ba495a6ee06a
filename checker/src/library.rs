//! The embedded library, parsed and elaborated file by file, on demand and once a process.

use std::sync::{Arc, OnceLock};

use jref_spec::dialect::{Dialect, SourceLevel};
use jref_spec::javaa::ClassA;
use jref_spec::javas::Unit;
use jref_spec::{SourceFile, Symbol, library};

use crate::judgement::{self, Audience, Judged};
use crate::{Diagnostic, Options, syntax};

type Parsed = (Arc<SourceFile>, Unit);

static PARSED: [OnceLock<(Parsed, Vec<Diagnostic>)>; library::COUNT] =
    [const { OnceLock::new() }; library::COUNT];
static JUDGED: [OnceLock<Judged>; library::COUNT] = [const { OnceLock::new() }; library::COUNT];

fn file_of(class: Symbol) -> Option<(usize, &'static (Parsed, Vec<Diagnostic>))> {
    let top_level = class.as_str().split_once('$').map_or(class, |(outermost, _)| Symbol::new(outermost));
    let (index, name, text) = library::source(top_level)?;
    let parsed = PARSED[index].get_or_init(|| {
        let file = SourceFile::new(name, text);
        let parsed = syntax::parse(&file, Dialect::Java, SourceLevel::default());
        ((file, parsed.unit), parsed.diagnostics)
    });
    Some((index, parsed))
}

/// The file of the library that would declare the class with this binary name.
pub(crate) fn parsed(class: Symbol) -> Option<&'static Parsed> {
    file_of(class).map(|(_, (parsed, _))| parsed)
}

fn judged(class: Symbol) -> Option<&'static Judged> {
    let (index, (parsed, syntax_errors)) = file_of(class)?;
    Some(JUDGED[index].get_or_init(|| {
        let options = Options::new(Dialect::Java);
        let mut judged = judgement::judge(std::slice::from_ref(parsed), &options, Audience::Library);
        judged.diagnostics.extend_from_slice(syntax_errors);
        judged
    }))
}

/// The class of the embedded library with this binary name.
pub fn library_class(name: Symbol) -> Option<&'static ClassA> {
    let judged = judged(name).filter(|judged| judged.diagnostics.is_empty())?;
    judged.classes.iter().find(|class| class.name == name)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_library_is_well_typed() {
        let diagnostics = library::classes().flat_map(|class| &judged(class).unwrap().diagnostics);
        let errors: Vec<_> =
            diagnostics.map(|error| format!("{}: {}", error.location, error.message)).collect();
        assert!(errors.is_empty(), "{errors:#?}");
    }
}
