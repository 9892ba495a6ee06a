//! Every path through a function that makes choices. The function runs once a path, like an odometer's wheels.

/// The choices of one run.
pub(super) struct Choices {
    /// What to choose, as far as that is settled. After it comes the first alternative of each choice.
    path: Vec<usize>,
    /// How many alternatives each choice so far had.
    widths: Vec<usize>,
    /// How many choices this run has in common with the one before it.
    shared: Option<usize>,
}

impl Choices {
    fn along(path: Vec<usize>) -> Choices {
        Choices { path, widths: Vec::new(), shared: None }
    }

    /// One of `0..width`, where `width` is not zero.
    pub fn below(&mut self, width: usize) -> usize {
        if self.path.len() == self.widths.len() {
            self.path.push(0);
        }
        self.widths.push(width);
        self.path[self.widths.len() - 1]
    }

    /// Whether the run before this one came this far by the same choices, and went on.
    pub fn is_retracing(&self) -> bool {
        self.shared.is_some_and(|shared| self.widths.len() <= shared)
    }

    /// What `run` gives on each path that starts with `prefix`.
    pub fn each<T>(prefix: Vec<usize>, run: impl Fn(&mut Choices) -> Option<T>) -> impl Iterator<Item = T> {
        let (fixed, mut next) = (prefix.len(), Some(Choices::along(prefix)));
        let results = std::iter::from_fn(move || {
            let mut choices = next.take()?;
            let result = run(&mut choices);
            next = choices.successor(fixed);
            Some(result)
        });
        results.flatten()
    }

    fn successor(mut self, fixed: usize) -> Option<Choices> {
        let wheel = (fixed..self.widths.len()).rfind(|&at| self.path[at] + 1 < self.widths[at])?;
        self.path.truncate(wheel + 1);
        self.path[wheel] += 1;
        self.widths.clear();
        Some(Choices { shared: Some(wheel), ..self })
    }
}

/// Prefixes of which each path of `run` has exactly one, in order: at least `count`, or else all the paths.
pub(super) fn split(count: usize, run: impl Fn(&mut Choices)) -> Vec<Vec<usize>> {
    let (mut prefixes, mut has_grown) = (vec![Vec::new()], true);
    while has_grown && prefixes.len() < count {
        has_grown = false;
        for prefix in std::mem::take(&mut prefixes) {
            let mut choices = Choices::along(prefix.clone());
            run(&mut choices);
            match choices.widths.get(prefix.len()) {
                Some(&width) => {
                    has_grown = true;
                    prefixes.extend((0..width).map(|choice| [&prefix[..], &[choice]].concat()));
                }
                None => prefixes.push(prefix),
            }
        }
    }
    prefixes
}
