//! `verify` and `merge`.

use super::family::SizeArgs;
use crate::{destination::DestinationArg, input::formats, tell};
use anyhow::{Context, Result, anyhow, bail};
use indicatif::{ProgressBar, ProgressStyle};
use prufer_enum::{Report, Shard, Verification};
use prufer_io::Format;
use std::fs::{self, File};
use std::io::{self, BufReader};
use std::path::{Path, PathBuf};

/// Up to this n, the refusal of a job says how large it is: counting takes no time to speak of.
const MAX_SIZED_VERTICES: u64 = 1000;

#[derive(clap::Args)]
struct ReportArgs {
    /// A table, or the report that merge reads [default: by the extension of -o, or else text]
    #[arg(long, value_name = "FORMAT", help_heading = "Output", value_parser = formats(|f| matches!(f, Format::Text | Format::Json)))]
    to: Option<Format>,
    #[command(flatten)]
    destination: DestinationArg,
}

impl ReportArgs {
    fn write(&self, report: &Report) -> Result<()> {
        let format = self.to.or_else(|| Format::from_path(self.destination.output.as_ref()?));
        let text = if format == Some(Format::Json) {
            serde_json::to_string(report)?
        } else {
            report.to_string()
        };
        self.destination.print(|out| Ok(writeln!(out, "{text}")?))
    }

    /// A failed check is no success, so its report does not replace a file.
    fn conclude(&self, report: &Report) -> Result<()> {
        if report.is_ok() {
            return self.write(report);
        } else if self.destination.output.is_none() && self.write(report).is_ok() {
            bail!("the check failed");
        }
        bail!("the check failed\n{report}")
    }
}

#[derive(clap::Args)]
pub(crate) struct Verify {
    #[command(flatten)]
    size: SizeArgs,
    /// Check only share I of M, counted from 0
    #[arg(long, value_name = "I/M", default_value_t)]
    shard: Shard,
    /// Also keep the report in DIR, and skip the work if it is there already
    #[arg(long, value_name = "DIR")]
    reports: Option<PathBuf>,
    #[command(flatten)]
    report: ReportArgs,
}

impl Verify {
    pub(super) fn run(self) -> Result<()> {
        let job = Verification::new(self.size.vertex_count()?).map_err(|error| {
            let family = self.size.family().ok().filter(|_| self.size.n <= MAX_SIZED_VERTICES);
            match family.and_then(|family| family.count().ok()).map(|count| count.to_string()) {
                Some(size) if size.len() <= 40 => anyhow!("{error}; the job has {size} hypertrees"),
                Some(size) => anyhow!("{error}; the job has over 10^{} hypertrees", size.len() - 1),
                None => error.into(),
            }
        })?;
        let job = self.size.k.map_or(Ok(job), |k| job.with_edge_count(k))?.with_shard(self.shard);
        // Find out now, and not after hours, that there is nowhere to write.
        self.report.destination.open()?;
        let report = match &self.reports {
            Some(folder) => kept(job, folder)?,
            None => run(job)?,
        };
        self.report.conclude(&report)
    }
}

fn run(job: Verification) -> Result<Report> {
    let style = ProgressStyle::with_template(
        "{wide_bar} {percent}% of {human_len} hypertrees, {eta} left",
    )?;
    let bar = ProgressBar::new(job.size()).with_style(style);
    // A hidden bar would still share a counter between the threads.
    let is_shown = !bar.is_hidden();
    let report = job.run(|done| {
        if is_shown {
            bar.inc(done)
        }
    });
    bar.finish_and_clear();
    report.map_err(|error| anyhow!("{error}, with --shard I/M"))
}

/// The report in `folder`, from an earlier run or else from a new one.
fn kept(job: Verification, folder: &Path) -> Result<Report> {
    let (n, shard) = (job.vertex_count(), job.shard());
    let k = job.edge_count().map(|k| format!("-k{k}")).unwrap_or_default();
    let path = folder.join(format!("n{n}{k}-shard-{}-of-{}.json", shard.index(), shard.count()));
    if path.exists() {
        match read(&path) {
            Ok(report) if report.verification() == job => {
                tell("note", format!("shard {shard} is finished already: {}", path.display()));
                return Ok(report);
            }
            Ok(_) => bail!("{} is the report of another run: move it away", path.display()),
            Err(error) => tell("note", format!("{error:#}; running the shard again")),
        }
    }
    fs::create_dir_all(folder).with_context(|| format!("cannot create {}", folder.display()))?;
    let file =
        ReportArgs { to: Some(Format::Json), destination: DestinationArg { output: Some(path) } };
    file.destination.open()?;
    let report = run(job)?;
    file.write(&report)?;
    Ok(report)
}

fn read(path: &Path) -> Result<Report> {
    let name = path.display();
    let stream: Box<dyn io::Read> = if path == Path::new("-") {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(path).with_context(|| name.to_string())?)
    };
    serde_json::from_reader(BufReader::new(stream)).map_err(|error| {
        let fault =
            if error.is_eof() { "is truncated" } else { "is not a report of `verify --to json`" };
        anyhow!("{name} {fault}: {error}")
    })
}

#[derive(clap::Args)]
pub(crate) struct Merge {
    /// The JSON reports, or folders of them
    #[arg(value_name = "REPORT", required = true)]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    report: ReportArgs,
}

impl Merge {
    pub(super) fn run(self) -> Result<()> {
        let mut files = Vec::new();
        for path in &self.paths {
            if !path.is_dir() {
                files.push(path.clone());
                continue;
            }
            let entries = fs::read_dir(path)
                .and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
            let mut entries: Vec<PathBuf> = entries.with_context(|| path.display().to_string())?;
            entries.retain(|entry| Format::from_path(entry) == Some(Format::Json));
            entries.sort();
            files.extend(entries);
        }
        let reports: Vec<_> =
            files.iter().map(|path| Ok((path.display(), read(path)?))).collect::<Result<_>>()?;
        self.report.conclude(&Report::merge(reports)?)
    }
}
