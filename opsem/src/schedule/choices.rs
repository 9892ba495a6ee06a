//! Scheduling choice by choice.
//!
//! A choice is made only before a step that another thread could notice, since all other steps commute with
//! those of other threads. Any thread may be chosen that is not blocked, even one whose sleep has just begun:
//! nothing bounds how slow the others are.

use crate::state::{Status, Thread, ThreadId};
use crate::{Ending, Machine};

/// After this many steps that nobody can notice there is a choice anyway, so that no loop starves the search.
const LONGEST_STRETCH: u64 = 100_000;

/// Which thread goes on, and whom it wakes if it is about to notify one of several.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Choice {
    pub thread: ThreadId,
    pub wakes: Option<ThreadId>,
}

impl Machine<'_> {
    /// What can be chosen, in the order of turns. None if no choice is due, or the run is over.
    pub(super) fn choices(&mut self) -> Option<Vec<Choice>> {
        let is_turn_over = self.config.steps >= self.config.scheduler.turn_end;
        let is_due = if is_turn_over {
            !self.is_over()
        } else {
            !self.config.others.is_empty() && self.is_noticeable()
        };
        if !is_due {
            return None;
        }
        let can_run = |thread: &&Thread| self.is_unblocked(thread) || thread.status.deadline().is_some();
        let choices: Vec<Choice> =
            self.config.threads().filter(can_run).flat_map(|it| self.choices_of(it)).collect();
        if choices.is_empty() {
            self.deadlock();
            return None;
        }
        Some(choices)
    }

    fn choices_of(&self, thread: &Thread) -> Vec<Choice> {
        let notifies = self.next_native(thread) == Some("notifyOne") && thread.status == Status::Runnable;
        let monitor = thread.stack.peek(0).as_address().filter(|_| notifies);
        let waiting: Vec<ThreadId> = monitor.into_iter().flat_map(|monitor| self.wait_set(monitor)).collect();
        if waiting.len() < 2 {
            return vec![Choice { thread: thread.id, wakes: None }];
        }
        waiting.into_iter().map(|waiter| Choice { thread: thread.id, wakes: Some(waiter) }).collect()
    }

    pub(super) fn choose(&mut self, choice: Choice) {
        self.switch_to(choice.thread, LONGEST_STRETCH);
        self.config.scheduler.to_notify = choice.wakes;
    }

    /// Makes the choice that is due, if one is, as the schedule says. A schedule omits forced choices.
    pub(super) fn replay(&mut self) {
        let Some(choices) = self.choices() else { return };
        let choice = match (&choices[..], &self.options.schedule) {
            (&[only], _) => Some(only),
            (_, schedule) => schedule.as_ref().and_then(|it| it.next(&mut self.config.scheduler.replayed)),
        };
        match choice.filter(|choice| choices.contains(choice)) {
            Some(choice) => self.choose(choice),
            None => self.end(Ending::ScheduleMismatch),
        }
    }
}
