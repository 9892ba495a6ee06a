//! The code blocks of a Markdown text.

use crate::dialect::Dialect;

/// A fenced code block.
pub struct Block<'t> {
    /// The nearest heading above it.
    pub heading: &'t str,
    /// What follows its opening fence.
    pub info: &'t str,
    /// The dialects that `info` names.
    pub dialects: Vec<Dialect>,
    pub lines: Vec<&'t str>,
    /// The line of its opening fence, from 1.
    pub line: usize,
}

/// A block may be indented, as it is in a list.
pub fn blocks(markdown: &str) -> Vec<Block<'_>> {
    let (mut heading, mut blocks) = ("", Vec::new());
    let mut lines = markdown.lines().zip(1..);
    while let Some((text, line)) = lines.next() {
        if text.starts_with('#') {
            heading = text.trim_start_matches('#').trim();
        } else if let Some((indent, info)) =
            text.split_once("```").filter(|(start, _)| start.trim().is_empty())
        {
            let inside = lines.by_ref().map(|(text, _)| text.strip_prefix(indent).unwrap_or(text));
            let dialects = info.split_whitespace().filter_map(|word| word.parse().ok()).collect();
            blocks.push(Block {
                heading,
                info,
                dialects,
                lines: inside.take_while(|&text| text != "```").collect(),
                line,
            });
        }
    }
    blocks
}
