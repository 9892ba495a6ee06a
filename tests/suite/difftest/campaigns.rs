//! However a campaign is cut up, it finds the same.

use std::process::{Child, Stdio};
use std::time::{Duration, Instant};

use super::*;

const CAMPAIGN: &str = "--dialect javas --count 120 --size 20 --seed 3";
const LENIENT: &str = "set -- --without assign-type,type-duplicate,return-missing,field-duplicate \"$@\"";

/// The report without what depends on how it was made.
fn results(folder: &Folder, out: &str) -> Value {
    let mut report = report(folder, out);
    (report["seconds"], report["shards"]) = (Value::Null, Value::Null);
    report
}

/// The results of the campaign on one thread.
fn whole(folder: &Folder) -> Value {
    finish(&mut command(folder, &format!("{CAMPAIGN} --out whole")), "").exits(1);
    let results = results(folder, "whole");
    assert_eq!(results["findings"].as_array().unwrap().len(), 4);
    results
}

/// Starts the campaign with a tool that blocks once a finding is saved, and waits until it does.
fn start_until_blocked() -> (Folder, Child) {
    let block = "home=$(dirname \"$0\"); [ -e \"$home/block\" ] && [ -d \"$home/out/findings\" ] && \
        { echo $$ > \"$home/new\"; mv \"$home/new\" \"$home/blocked\"; while [ -e \"$home/block\" ]; do sleep 0.1; done; }";
    let folder = stand_in(&format!("{LENIENT}\n{block}"));
    folder.write("block", "");
    let mut command = command(&folder, &format!("{CAMPAIGN} --out out"));
    let child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    let started = Instant::now();
    while !folder.path().join("blocked").exists() {
        assert!(started.elapsed() < Duration::from_secs(120), "no finding was saved");
        std::thread::sleep(Duration::from_millis(20));
    }
    (folder, child)
}

fn resume(folder: &Folder) {
    assert_eq!(only_finding(folder)["reduced"], false);
    std::fs::remove_file(folder.path().join("block")).unwrap();
    finish(&mut command(folder, &format!("{CAMPAIGN} --out out")), "").exits(2).says("add --resume");
    finish(&mut command(folder, &format!("{CAMPAIGN} --out out --resume --timeout 9")), "")
        .exits(2)
        .says("`timeout`");
    finish(&mut command(folder, &format!("{CAMPAIGN} --out out --resume")), "").exits(1);
    assert_eq!(results(folder, "out"), whole(folder));
}

#[test]
fn a_killed_campaign_keeps_its_finding_and_resumes() {
    let (folder, mut child) = start_until_blocked();
    finish(&mut command(&folder, &format!("{CAMPAIGN} --out out --resume")), "")
        .exits(2)
        .says("another campaign");
    child.kill().unwrap();
    child.wait().unwrap();
    resume(&folder);
}

#[test]
fn an_interrupt_ends_the_tool_and_the_campaign_resumes() {
    let (folder, mut child) = start_until_blocked();
    assert!(
        Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap().success()
    );
    assert_eq!(child.wait().unwrap().code(), Some(130));
    assert!(!processes::is_alive(&folder, "blocked"));
    resume(&folder);
}

#[test]
fn threads_and_shards_find_what_one_thread_does() {
    let folder = stand_in(LENIENT);
    for shard in 1..=2 {
        let mut command =
            folder.command(&format!("difftest {CAMPAIGN} --jobs 3 --shard {shard}/2 --out part{shard}"));
        assert!(finish(command.args(["--check", "sh tool.sh {files}"]), "").status <= 1);
    }
    folder.jref("difftest --merge part1 part1 --out twice").exits(2).says("programs in common");
    folder.jref("difftest --merge part1 --out half").says("only 1 of the 2 shards");
    folder.jref("difftest --merge part2 part1 --out merged").exits(1);
    assert_eq!(results(&folder, "merged"), whole(&folder));
}

#[test]
#[ignore = "needs GNU parallel"]
fn gnu_parallel_spreads_a_campaign() {
    let folder = stand_in(LENIENT);
    let mut parallel = Command::new("parallel");
    parallel
        .current_dir(folder.path())
        .args(["--quote", env!("CARGO_BIN_EXE_jref"), "difftest"])
        .args(CAMPAIGN.split(' '));
    finish(
        parallel.args([
            "--check",
            "sh tool.sh {files}",
            "--shard",
            "{}/3",
            "--out",
            "part{}",
            ":::",
            "1",
            "2",
            "3",
        ]),
        "",
    );
    folder.jref("difftest --merge part1 part2 part3 --out merged").exits(1);
    assert_eq!(results(&folder, "merged"), whole(&folder));
}
