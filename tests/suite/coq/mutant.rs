//! Programs with one name changed: near misses, and legal variants, that the generator did not plan.

use std::ops::Range;
use std::sync::Arc;

use arbitrary::Unstructured;
use jref_spec::SourceFile;

/// The words whose replacement would only make a syntax error.
const FIXED: [&str; 9] =
    ["class", "interface", "extends", "implements", "if", "else", "new", "return", "void"];

const VALUE_TYPES: [&str; 8] = ["boolean", "char", "int", "byte", "short", "long", "float", "double"];

/// Replaces one name in one file by another of that file, a type by a type.
pub fn of(
    files: &[Arc<SourceFile>],
    choices: &mut Unstructured<'_>,
) -> arbitrary::Result<Vec<Arc<SourceFile>>> {
    let mut files = files.to_vec();
    let at = choices.choose_index(files.len())?;
    let mut text = files[at].text().to_owned();
    let names = names(&text);
    let old = choices.choose(&names)?.clone();
    let is_type = |name: &str| name.starts_with(char::is_uppercase) || VALUE_TYPES.contains(&name);
    let fits = |name: &&str| *name != &text[old.clone()] && is_type(name) == is_type(&text[old.clone()]);
    let others: Vec<_> = names.iter().map(|name| &text[name.clone()]).filter(fits).collect();
    let new = (*choices.choose(&others)?).to_owned();
    text.replace_range(old, &new);
    files[at] = SourceFile::new(files[at].name(), text);
    Ok(files)
}

fn names(text: &str) -> Vec<Range<usize>> {
    let mut end = 0;
    let pieces = text.split_inclusive(|c: char| !c.is_alphanumeric()).filter_map(|piece| {
        let (start, word) = (end, piece.trim_end_matches(|c: char| !c.is_alphanumeric()));
        end += piece.len();
        (word.starts_with(char::is_alphabetic) && !FIXED.contains(&word)).then(|| start..start + word.len())
    });
    pieces.collect()
}
