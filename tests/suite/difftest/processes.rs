//! Tools that misbehave as processes.

use super::*;

/// Whether the process whose number is in `file` still runs. One that nobody has reaped does not.
pub(super) fn is_alive(folder: &Folder, file: &str) -> bool {
    let state =
        Command::new("ps").args(["-o", "stat=", "-p", folder.read(file).trim()]).output().unwrap().stdout;
    state.trim_ascii().first().is_some_and(|&letter| letter != b'Z')
}

#[test]
fn a_hang_is_ended_with_all_its_children() {
    let folder = stand_in("sleep 600 & echo $! > \"$0.child\"; wait");
    difftest(&folder, "--timeout 2").exits(2).says("raise --timeout");
    assert!(!is_alive(&folder, "tool.sh.child"));
}

#[test]
fn a_hang_on_one_program_is_a_finding() {
    // Only the whole program hangs, so the test waits for the limit just twice.
    let folder = stand_in("cmp -s \"$1\" \"$(dirname \"$0\")/own/legal/Main.java\" && sleep 600");
    difftest(&folder, "--timeout 3").exits(1);
    assert_eq!(only_finding(&folder)["id"], "hang-checking");
}

#[test]
fn a_signal_is_a_crash() {
    let folder = stand_in("grep -q '%' \"$@\" && kill -KILL $$");
    difftest(&folder, "").exits(1);
    let finding = only_finding(&folder);
    assert_eq!((&finding["id"], &finding["tool_end"]), (&"crash-arithmetic".into(), &"signal 9".into()));
}

#[test]
fn a_flood_is_cut_and_its_last_words_still_count() {
    let flood = "cmp -s \"$1\" \"$(dirname \"$0\")/own/legal/Main.java\" && { yes chatter | head -c 30000000; echo FAULT; exit 0; }";
    let folder = stand_in(flood);
    difftest(&folder, "--reject-pattern ^FAULT --timeout 60").exits(1);
    assert_eq!(only_finding(&folder)["summary"], "FAULT");
    assert!(folder.read("out/report.json").len() < 20_000);
}

#[test]
fn a_missing_command_is_named() {
    let folder = stand_in("");
    let done = finish(folder.command("difftest --out out").args(["--check", "no-such-compiler {files}"]), "");
    done.exits(2).says("cannot run `no-such-compiler`: there is no such command");
}

#[test]
fn a_file_name_is_never_shell_text() {
    let folder = stand_in("for file; do echo \"$file\" >> \"$0.seen\"; done");
    folder.write("own/a b;$(echo c).java", "class A {}");
    folder.write("own/-d.java", "class D {}");
    difftest(&folder, "").exits(0);
    assert!(folder.read("tool.sh.seen").contains("./-d.java\na b;$(echo c).java\n"));
}

#[test]
fn each_run_has_a_fresh_folder_that_is_then_removed() {
    let folder = stand_in("mkdir litter || exit 7; pwd > \"$0.folder\"");
    difftest(&folder, "").exits(0);
    assert!(!std::path::Path::new(folder.read("tool.sh.folder").trim()).exists());
}
