//! How a pass is told where to edit.

use std::ops::Range;

/// One sort of edit.
pub(super) struct Pass<P> {
    pub edit: fn(&mut P, &mut Pick),
    /// Whether edits at neighbouring places are worth trying together.
    pub in_runs: bool,
}

impl<P> Pass<P> {
    pub const fn in_runs(edit: fn(&mut P, &mut Pick)) -> Pass<P> {
        Pass { edit, in_runs: true }
    }

    pub const fn singly(edit: fn(&mut P, &mut Pick)) -> Pass<P> {
        Pass { edit, in_runs: false }
    }

    /// At how many places the edit can be made. With no place picked, it changes nothing.
    pub fn places(&self, program: &mut P) -> usize {
        let mut pick = Pick::new(0..0);
        (self.edit)(program, &mut pick);
        pick.passed
    }
}

/// Counts places as a pass meets them, and picks a run of them.
pub(super) struct Pick {
    picked: Range<usize>,
    passed: usize,
}

impl Pick {
    pub fn new(picked: Range<usize>) -> Pick {
        Pick { picked, passed: 0 }
    }

    /// Whether the next place is picked.
    pub fn here(&mut self) -> bool {
        self.passed += 1;
        self.picked.contains(&(self.passed - 1))
    }

    /// The picked one of several options at one place. The search runs backwards, so it tries the first first.
    pub fn among<T>(
        &mut self,
        options: impl IntoIterator<Item = T, IntoIter: DoubleEndedIterator>,
    ) -> Option<T> {
        options.into_iter().rev().fold(None, |picked, option| if self.here() { Some(option) } else { picked })
    }

    /// Removes the picked items.
    pub fn remove<T>(&mut self, items: &mut Vec<T>) {
        items.retain(|_| !self.here());
    }

    /// Removes the item, if it is there and is picked.
    pub fn clear<T>(&mut self, item: &mut Option<T>) {
        item.take_if(|_| self.here());
    }
}
