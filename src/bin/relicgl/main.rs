//! The launcher: runs a program on the relicgl library that lies beside it.
//!
//! It becomes the program, so that signals and the exit status need no forwarding. It does not link the library.

#[allow(unsafe_code)]
mod info;
mod installation;
mod options;

use std::io::{ErrorKind, Write};
use std::process::{Command, ExitCode};

use installation::Installation;
use options::{Action, Options, USAGE};

/// The statuses with which `env` and the shells report the same failures.
const LAUNCHER_FAILED: u8 = 125;
const CANNOT_RUN: u8 = 126;
const NOT_FOUND: u8 = 127;

struct Failure {
    status: u8,
    message: String,
}

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Self { status: LAUNCHER_FAILED, message }
    }
}

fn main() -> ExitCode {
    match run() {
        Ok(text) if std::io::stdout().write_all(text.as_bytes()).is_ok() => ExitCode::SUCCESS,
        Ok(_) => ExitCode::from(LAUNCHER_FAILED),
        Err(Failure { status, message }) => {
            eprintln!("relicgl: {message}");
            ExitCode::from(status)
        }
    }
}

/// Returns what there is to print, if the process is still the launcher.
fn run() -> Result<String, Failure> {
    let Options { action, settings } = Options::parse(std::env::args_os().skip(1))?;
    match action {
        Action::Help => Ok(USAGE.into()),
        Action::Version => Ok(format!("relicgl {}\n", env!("CARGO_PKG_VERSION"))),
        Action::Info => Ok(info::report(&Installation::find()?.gl_path(), &settings)?),
        Action::Run { program, arguments } => {
            let mut command = Command::new(&program);
            command.args(arguments).envs(settings).envs(Installation::find()?.loader_settings()?);
            let error = replace_process(&mut command);
            let status = if error.kind() == ErrorKind::NotFound { NOT_FOUND } else { CANNOT_RUN };
            Err(Failure { status, message: format!("cannot run {}: {error}", program.display()) })
        }
    }
}

#[cfg(unix)]
fn replace_process(command: &mut Command) -> std::io::Error {
    std::os::unix::process::CommandExt::exec(command)
}

#[cfg(not(unix))]
fn replace_process(_: &mut Command) -> std::io::Error {
    std::io::Error::other("on Windows, copy opengl32.dll beside the program instead")
}
