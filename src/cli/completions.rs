//! `jref completions`

use clap::{Args, CommandFactory};
use clap_complete::Shell;

use super::output::{Exit, print_with, status};

/// Print a script that completes jref's commands and flags in a shell
#[derive(Args, Debug)]
#[command(after_help = "\
Examples:
  source <(jref completions bash)
  jref completions fish > ~/.config/fish/completions/jref.fish")]
pub struct Completions {
    /// The shell
    shell: Shell,
}

impl Completions {
    pub fn execute(self) -> Exit {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut super::Cli::command(), "jref", &mut script);
        print_with(|out| out.write_all(&script))?;
        Ok(status::SUCCESS)
    }
}
