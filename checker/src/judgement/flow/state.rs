//! What is known at one point of a method.

use super::bits::Bits;

/// No path comes here from the head of a loop.
pub(super) const NO_LOOP: u32 = u32::MAX;

/// The sets say what may hold on some path, so where paths meet they are united, and where no path leads
/// they are empty: there every variable is both definitely assigned and definitely unassigned.
#[derive(Clone)]
pub struct State {
    /// By JLS 14.20, which takes both branches of an `if` whatever its condition.
    pub is_reachable: bool,
    /// The variables that are not definitely assigned.
    pub(super) maybe_unassigned: Bits,
    /// The blank finals that are not definitely unassigned.
    pub(super) maybe_assigned: Bits,
    /// The depth of the outermost loop from whose head a path leads here. What a loop's later rounds
    /// assign reaches exactly such points, so a loop is judged in one pass.
    pub(super) from_loop: u32,
}

impl Default for State {
    fn default() -> State {
        State {
            is_reachable: true,
            maybe_unassigned: Bits::default(),
            maybe_assigned: Bits::default(),
            from_loop: NO_LOOP,
        }
    }
}

impl State {
    /// After a jump.
    pub fn unreachable() -> State {
        State { is_reachable: false, ..State::default() }
    }

    /// The start of the code that must assign the first `count` variables.
    pub fn unassigned(count: usize) -> State {
        let mut state = State::default();
        (0..count as u32).for_each(|bit| state.declare(bit));
        state
    }

    /// The branch that a constant condition never takes.
    pub fn impossible(&self) -> State {
        State { is_reachable: self.is_reachable, ..State::default() }
    }

    /// What is known of the first `count` variables, at the start of other code.
    pub fn carried_over(&self, count: usize) -> State {
        let (unassigned, assigned) = (&self.maybe_unassigned, &self.maybe_assigned);
        State {
            maybe_unassigned: unassigned.below(count as u32),
            maybe_assigned: assigned.below(count as u32),
            ..State::default()
        }
    }

    pub fn join(&mut self, other: &State) {
        self.is_reachable |= other.is_reachable;
        self.maybe_unassigned.union(&other.maybe_unassigned);
        self.maybe_assigned.union(&other.maybe_assigned);
        self.from_loop = self.from_loop.min(other.from_loop);
    }

    /// Takes a jump on through a `finally` block, which ends in `end`.
    pub fn pass_through(&mut self, end: &State) {
        self.follow(end);
        self.maybe_assigned.union(&end.maybe_assigned);
        self.from_loop = self.from_loop.min(end.from_loop);
    }

    /// Adds that the code which ends in `other` has run too, as a `try` block has when its `finally` ends.
    pub fn follow(&mut self, other: &State) {
        self.is_reachable &= other.is_reachable;
        self.maybe_unassigned.intersect(&other.maybe_unassigned);
    }

    pub fn declare(&mut self, bit: u32) {
        self.maybe_unassigned.insert(bit);
    }

    pub fn assign(&mut self, bit: u32) {
        self.maybe_unassigned.remove(bit);
    }

    pub fn assign_final(&mut self, bit: u32) {
        self.assign(bit);
        self.maybe_assigned.insert(bit);
    }

    pub fn is_assigned(&self, bit: u32) -> bool {
        !self.maybe_unassigned.contains(bit)
    }
}

/// The states after a boolean expression.
pub struct Branches {
    pub when_true: State,
    pub when_false: State,
}

impl Branches {
    pub fn negated(self) -> Branches {
        Branches { when_true: self.when_false, when_false: self.when_true }
    }

    pub fn join(&mut self, other: &Branches) {
        self.when_true.join(&other.when_true);
        self.when_false.join(&other.when_false);
    }

    /// The state whatever the value.
    pub fn merged(mut self) -> State {
        self.when_true.join(&self.when_false);
        self.when_true
    }
}
