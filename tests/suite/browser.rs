//! Drives a self-contained page in headless Chromium. `CHROMIUM` names the browser, if it is not on `PATH`.

use std::path::Path;
use std::process::Command;

use serde_json::Value;

const FLAGS: [&str; 9] = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--window-size=1280,720",
    "--virtual-time-budget=5000",
];

/// Loads `html`, runs `script` in it as the body of an async function, and gives what that returns.
///
/// The script has `one`, `all`, `text` and `shown`, from `browser.js`. A console error, an uncaught exception
/// or a request for any resource fails the test.
pub fn drive(html: &str, script: &str) -> Value {
    let answer = attempt(html, script);
    assert_eq!(answer["problems"], Value::Array(vec![]), "the page misbehaves");
    answer["result"].clone()
}

fn attempt(html: &str, script: &str) -> Value {
    let harness =
        format!("<script>{}\ndrive(async () => {{ {script} }});</script>", include_str!("browser.js"));
    let at = html.find("<title>").expect("the page has a title");
    let folder = tempfile::tempdir().unwrap();
    let page = folder.path().join("page.html");
    std::fs::write(&page, [&html[..at], &harness, &html[at..]].concat()).unwrap();

    let output =
        chromium(folder.path()).arg("--dump-dom").arg(&page).output().expect("Chromium is installed");
    let dom = String::from_utf8_lossy(&output.stdout);
    let answer = dom.rsplit_once("<pre id=\"answer\">").and_then(|(_, rest)| rest.split_once("</pre>"));
    let (answer, _) =
        answer.unwrap_or_else(|| panic!("no answer: {}", String::from_utf8_lossy(&output.stderr)));
    serde_json::from_str(answer).unwrap()
}

fn chromium(folder: &Path) -> Command {
    let mut command = Command::new(std::env::var_os("CHROMIUM").unwrap_or("chromium".into()));
    command.args(FLAGS).arg(format!("--user-data-dir={}", folder.join("profile").display()));
    // Chromium refuses to start its sandbox as root.
    #[cfg(unix)]
    if std::os::unix::fs::MetadataExt::uid(&folder.metadata().unwrap()) == 0 {
        command.arg("--no-sandbox");
    }
    command
}

#[test]
#[ignore = "needs Chromium"]
fn the_driver_notices_errors_and_requests() {
    let page = r#"<title>t</title><img src="absent.png"><script>console.error("said"); thrown();</script>"#;
    let problems = attempt(page, "return 1;")["problems"].to_string();
    assert!(["said", "thrown", "absent.png"].iter().all(|it| problems.contains(it)), "{problems}");
}
