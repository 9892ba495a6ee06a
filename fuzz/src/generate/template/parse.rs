//! The headers of templates.

use super::{Feature, Need, Template};

const NEEDS: &[(&str, Need)] = &[
    ("static", Need::Static),
    ("instance", Need::Instance),
    ("void", Need::Void),
    ("result", Need::Result),
    ("outside", Need::Outside),
    ("unhandled", Need::Unhandled),
    ("live", Need::Live),
    ("rare", Need::Rare),
];

/// Text that shows a template to use a feature, which its header then need not name.
const SIGNS: &[(Feature, &[&str])] = &[
    (Feature::Interfaces, &["interface "]),
    (Feature::Abstract, &["abstract "]),
    (Feature::Arrays, &["[]"]),
    (Feature::Packages, &["@file"]),
    (Feature::Access, &["private ", "protected "]),
    (Feature::Statics, &["static "]),
    (Feature::Finals, &["final int", "final $", "final String", "final ¦"]),
    (Feature::Exceptions, &["try {", "throw "]),
    (Feature::Loops, &["while (", "for ("]),
    (Feature::Switch, &["switch ("]),
    (Feature::Labels, &["%l:"]),
    (Feature::Locks, &["synchronized"]),
    (Feature::Floats, &["double", "float"]),
    (Feature::Strings, &["String", "string"]),
    (Feature::Casts, &["instanceof"]),
];

/// The templates of some files. What precedes a file's first template is a comment.
pub(super) fn all(files: &[&'static str]) -> Vec<Template> {
    files.iter().flat_map(|file| file.split("\n== ").skip(1)).map(template).collect()
}

fn template(source: &'static str) -> Template {
    let (header, text) = source.split_once('\n').unwrap_or((source, ""));
    let mut words = header.split_whitespace();
    let name = words.next().unwrap_or("");
    let mut template = Template { name, dialects: Vec::new(), features: Vec::new(), needs: Vec::new(), text };
    let shown = SIGNS.iter().filter(|(_, signs)| signs.iter().any(|sign| text.contains(sign)));
    template.features.extend(shown.map(|(feature, _)| feature));
    for word in words {
        if let Some(&(_, need)) = NEEDS.iter().find(|(name, _)| *name == word) {
            template.needs.push(need);
        } else if let Ok(dialect) = word.parse() {
            template.dialects.push(dialect);
        } else {
            debug_assert!(word.parse::<Feature>().is_ok(), "`{word}` in the template {name}");
            template.features.extend(word.parse::<Feature>());
        }
    }
    template
}
