#!/bin/sh
# One shard of `prufer verify` for each task of a Slurm job array:
#
#   sbatch --array=0-63 cluster/verify.sbatch 11 64 reports
#   prufer merge reports
#
# Submit the same line again after a failure: finished shards are skipped. FOLDER must be shared
# by the nodes. Set PRUFER if the program is not on their PATH.
#
#SBATCH --job-name=prufer-verify
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=1
set -eu

if [ "$#" -ne 3 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
    echo "usage: sbatch --array=0-LAST verify.sbatch N SHARDS FOLDER, where LAST is SHARDS - 1" >&2
    exit 2
fi

exec "${PRUFER:-prufer}" verify -n "$1" --shard "$SLURM_ARRAY_TASK_ID/$2" --reports "$3" \
    --threads "${SLURM_CPUS_PER_TASK:-1}"
