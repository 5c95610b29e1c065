//! `rhumb locate`

use std::time::{Duration, Instant};

use super::regions::Regions;
use super::report::{Report, Verdict};
use super::supervisor::Job;
use super::tasks::find_point;
use rhumb_core::solver::{Location, Parts, Unknown};

/// How often the regions so far are set aside, in case time runs out.
const SAVE_EVERY: Duration = Duration::from_millis(50);

pub fn locate(job: &Job, names: &[String]) -> Result<Report, String> {
    let &Job { network, budget, .. } = job;
    let mut points = Vec::new();
    for name in names {
        let point = find_point(network, name)?;
        points.extend((!points.contains(&point)).then_some(point));
    }
    if names.is_empty() {
        points.extend((0..network.points.len()).filter(|&id| network.points[id].pin.is_none()));
    }
    let parts = match Parts::decide(network, budget) {
        Ok(parts) => parts,
        Err(reason) => return Ok(Report::unknown(reason.to_string())),
    };
    let verdict = match parts.verdict() {
        Ok(Ok(proof)) => Report::proved(Verdict::Consistent, proof),
        Ok(Err(refutation)) => Report::refuted(refutation),
        Err(reason) => Report::unknown(reason.to_string()),
    };
    let unreached =
        |&point: &usize| (network.name(point).to_owned(), Location::Unknown(Unknown::Stopped));
    let mut regions =
        Regions { unit: network.unit(), by_name: points.iter().map(unreached).collect() };
    let mut saved: Option<Instant> = None;
    for (index, &point) in points.iter().enumerate() {
        // A few regions are quick to copy, and the next may take long.
        if points.len() < 100 || saved.is_none_or(|at| at.elapsed() > SAVE_EVERY) {
            job.send_partial(
                &verdict.clone().with_regions(regions.clone()),
                "region for some points",
            );
            saved = Some(Instant::now());
        }
        regions.by_name[index].1 = parts.locate(point, budget).unwrap_or_else(Location::Unknown);
    }
    Ok(verdict.with_regions(regions))
}
