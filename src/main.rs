//! The `jref` command.

fn main() -> std::process::ExitCode {
    jref::cli::main()
}
