//! Schedules as text.

use std::fmt;
use std::str::FromStr;

use super::choices::Choice;
use crate::state::ThreadId;

/// The choices of one run, which [`Options::schedule`](crate::Options::schedule) replays.
///
/// It is written `v1:0x3.1.2n1`: thread 0 three times, thread 1, then thread 2, which notifies thread 1.
/// Threads are numbered in the order in which they start.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Schedule(Vec<(Choice, u32)>);

/// A position in a schedule: which repeated choice, and how far into it.
#[derive(Clone, Copy, Default)]
pub(super) struct Cursor(usize, u32);

impl Schedule {
    pub(super) fn of(choices: &[Choice]) -> Schedule {
        Schedule(choices.chunk_by(|a, b| a == b).map(|same| (same[0], same.len() as u32)).collect())
    }

    pub(super) fn next(&self, cursor: &mut Cursor) -> Option<Choice> {
        let &(choice, times) = self.0.get(cursor.0)?;
        *cursor = if cursor.1 + 1 < times { Cursor(cursor.0, cursor.1 + 1) } else { Cursor(cursor.0 + 1, 0) };
        Some(choice)
    }
}

impl fmt::Display for Schedule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let item = |&(choice, times): &(Choice, u32)| {
            let wakes = choice.wakes.map(|waiter| format!("n{}", waiter.0)).unwrap_or_default();
            let times = if times > 1 { format!("x{times}") } else { String::new() };
            format!("{}{wakes}{times}", choice.thread.0)
        };
        write!(f, "v1:{}", self.0.iter().map(item).collect::<Vec<_>>().join("."))
    }
}

impl FromStr for Schedule {
    type Err = String;

    fn from_str(text: &str) -> Result<Schedule, String> {
        let items =
            text.strip_prefix("v1:").and_then(|items| items.split_terminator('.').map(parse_item).collect());
        items
            .map(Schedule)
            .ok_or_else(|| format!("`{text}` is no schedule; `explore` prints them, as in v1:0x3.1"))
    }
}

fn parse_item(item: &str) -> Option<(Choice, u32)> {
    let (choice, times) = item.split_once('x').unwrap_or((item, "1"));
    let id = |digits: &str| digits.parse().ok().map(ThreadId);
    let choice = match choice.split_once('n') {
        Some((thread, waiter)) => Choice { thread: id(thread)?, wakes: Some(id(waiter)?) },
        None => Choice { thread: id(choice)?, wakes: None },
    };
    Some((choice, times.parse().ok().filter(|&times| times > 0)?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_schedule_reads_back() {
        for text in ["v1:", "v1:0", "v1:0x3.1.2n1.12n3x2"] {
            assert_eq!(text.parse::<Schedule>().unwrap().to_string(), text);
        }
    }

    #[test]
    fn other_text_is_refused() {
        for text in ["", "0.1", "v2:0", "v1:0x0", "v1:0..1", "v1:n1", "v1:0x99999999999"] {
            assert!(text.parse::<Schedule>().is_err(), "{text}");
        }
    }
}
