//! Standard output, or a file that is replaced only on success.

use anyhow::{Context, Result};
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

#[derive(clap::Args, Default)]
pub(crate) struct DestinationArg {
    /// Write to FILE, which is replaced only on success
    #[arg(short, long, value_name = "FILE", help_heading = "Output")]
    pub(crate) output: Option<PathBuf>,
}

impl DestinationArg {
    pub(crate) fn open(&self) -> Result<Destination> {
        match &self.output {
            Some(path) if path != Path::new("-") => {
                Destination::file(path).with_context(|| format!("cannot write {}", path.display()))
            }
            _ => Ok(Destination::Stream(Box::new(io::stdout()), "standard output".into())),
        }
    }

    /// Runs `print` on the buffered destination, and keeps the result if that succeeds.
    pub(crate) fn print(&self, print: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
        let mut out = BufWriter::new(self.open()?);
        print(&mut out)?;
        out.into_inner().map_err(io::IntoInnerError::into_error)?.commit()
    }
}

pub(crate) enum Destination {
    /// Also a device or a pipe, which cannot be replaced.
    Stream(Box<dyn Write>, String),
    /// A temporary file beside its target; dropping it removes it.
    Replacement(NamedTempFile, PathBuf),
}

impl Destination {
    fn file(path: &Path) -> io::Result<Self> {
        let old = fs::metadata(path).ok();
        if old.as_ref().is_some_and(|old| !old.is_file()) || path == Path::new("/dev/stdout") {
            let stream = File::options().append(true).open(path)?;
            return Ok(Self::Stream(Box::new(stream), path.display().to_string()));
        }
        // Write through a symbolic link, and only where the user could write in place.
        let target = match old {
            Some(_) => {
                File::options().append(true).open(path).and_then(|_| fs::canonicalize(path))?
            }
            None => std::path::absolute(path)?,
        };
        let folder = target.parent().unwrap_or(&target);
        fs::metadata(folder)?;
        let create = |path: &Path| File::options().write(true).create_new(true).open(path);
        let file = tempfile::Builder::new().prefix(".prufer-").make_in(folder, create)?;
        old.map_or(Ok(()), |old| file.as_file().set_permissions(old.permissions()))?;
        Ok(Self::Replacement(file, target))
    }

    pub(crate) fn commit(mut self) -> Result<()> {
        self.flush()?;
        if let Self::Replacement(file, target) = self {
            let replaced = file.as_file().sync_all().and_then(|()| Ok(file.persist(&target)?));
            replaced.with_context(|| format!("cannot write {}", target.display()))?;
        }
        Ok(())
    }

    /// Runs `action` on the stream, and names the destination in its error.
    fn with<T>(&mut self, action: impl FnOnce(&mut dyn Write) -> io::Result<T>) -> io::Result<T> {
        let (result, name): (_, &dyn std::fmt::Display) = match self {
            Self::Stream(stream, name) => (action(stream), name),
            Self::Replacement(file, target) => (action(file.as_file_mut()), &target.display()),
        };
        result
            .map_err(|error| io::Error::new(error.kind(), format!("cannot write {name}: {error}")))
    }
}

impl Write for Destination {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.with(|stream| stream.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.with(|stream| stream.flush())
    }
}
