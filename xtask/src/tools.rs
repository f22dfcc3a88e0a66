//! Paths, and the programs that the chores run.

use anyhow::{Context, Result, ensure};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub(crate) fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is inside the workspace")
}

fn target() -> PathBuf {
    root().join(std::env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into()))
}

pub(crate) fn cargo(folder: &Path) -> Command {
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.current_dir(folder);
    cargo
}

/// Builds the program, and returns its path.
pub(crate) fn prufer() -> Result<PathBuf> {
    cargo(root()).args(["build", "--quiet", "--release", "--package", "prufer-cli"]).run()?;
    Ok(target().join("release/prufer"))
}

/// The script `xtask/python/NAME.py`, in an environment with the packages of `NAME.txt`.
pub(crate) fn python(name: &str) -> Result<Command> {
    let (environment, script) = (target().join("python"), root().join("xtask/python").join(name));
    let python = environment.join("bin/python");
    if !python.exists() {
        Command::new("python3").args(["-m", "venv"]).arg(&environment).run()?;
    }
    Command::new(&python)
        .args(["-m", "pip", "install", "--quiet", "--requirement"])
        .arg(script.with_extension("txt"))
        .run()?;
    let mut command = Command::new(python);
    command.arg(script.with_extension("py"));
    Ok(command)
}

pub(crate) trait Run {
    /// Runs the command, which must succeed.
    fn run(&mut self) -> Result<()>;

    /// The same, and returns its standard output and standard error.
    fn read(&mut self) -> Result<(String, String)>;
}

impl Run for Command {
    fn run(&mut self) -> Result<()> {
        let status = self
            .status()
            .with_context(|| format!("cannot run {:?}: is it installed?", self.get_program()))?;
        ensure!(status.success(), "{self:?} ended with {status}");
        Ok(())
    }

    fn read(&mut self) -> Result<(String, String)> {
        let output = self.stdin(Stdio::null()).output();
        let output = output
            .with_context(|| format!("cannot run {:?}: is it installed?", self.get_program()))?;
        let (out, err) = (String::from_utf8(output.stdout)?, String::from_utf8(output.stderr)?);
        ensure!(output.status.success(), "{self:?} ended with {}\n{err}", output.status);
        Ok((out, err))
    }
}
