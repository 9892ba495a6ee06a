//! Passes over text, for a program that has no tree or whose spelling matters.

use std::sync::Arc;

use jref_spec::SourceFile;

use super::{Pass, Pick, Shrinkable};

pub(super) const PASSES: &[Pass<Texts>] =
    &[Pass::in_runs(files), Pass::singly(brackets), Pass::in_runs(lines), Pass::in_runs(tokens)];

#[derive(Clone)]
pub(super) struct Texts(pub Vec<Arc<SourceFile>>);

impl Shrinkable for Texts {
    fn files(&self) -> Vec<Arc<SourceFile>> {
        self.0.clone()
    }

    fn references(&mut self) -> usize {
        0
    }
}

impl Texts {
    fn edit(&mut self, mut edit: impl FnMut(&str) -> String) {
        self.0.iter_mut().for_each(|file| *file = SourceFile::new(file.name(), edit(file.text())));
    }
}

fn files(texts: &mut Texts, pick: &mut Pick) {
    pick.remove(&mut texts.0);
}

fn lines(texts: &mut Texts, pick: &mut Pick) {
    texts.edit(|text| text.split_inclusive('\n').filter(|_| !pick.here()).collect());
}

/// Drops words and marks, each with the spaces after it.
fn tokens(texts: &mut Texts, pick: &mut Pick) {
    let in_word = |letter: char| letter.is_alphanumeric() || letter == '_';
    texts.edit(|text| {
        let (mut previous, mut dropped) = (' ', false);
        let keeps = |&letter: &char| {
            let continues = letter.is_whitespace() || (in_word(letter) && in_word(previous));
            if !continues {
                dropped = pick.here();
            }
            dropped &= letter != '\n';
            previous = letter;
            !dropped
        };
        text.chars().filter(keeps).collect()
    });
}

/// Drops the lines from an opening brace to its closing one, or only those two, or what is between the braces.
fn brackets(texts: &mut Texts, pick: &mut Pick) {
    texts.edit(|text| {
        let line = |at: usize| {
            let start = text[..at].rfind('\n').map_or(0, |end| end + 1);
            (start, text[at..].find('\n').map_or(text.len(), |length| at + length + 1))
        };
        let mut open = Vec::new();
        for (at, brace) in text.match_indices(['{', '}']) {
            if brace == "{" {
                open.push(at);
            } else if let Some(start) = open.pop()
                && let Some(option) = pick.among(0..3)
            {
                let (first, last) = (line(start), line(at));
                return match option {
                    0 => [&text[..first.0], &text[last.1..]].concat(),
                    1 => [&text[..=start], &text[at..]].concat(),
                    _ => {
                        [&text[..first.0], text.get(first.1..last.0).unwrap_or(""), &text[last.1..]].concat()
                    }
                };
            }
        }
        text.to_owned()
    });
}
