#!/bin/bash
# A sweep on many nodes. Submit it again until the sweep is complete: sbatch sweep.slurm
#SBATCH --ntasks=64 --cpus-per-task=1 --mem-per-cpu=5G --time=12:00:00
set -eu
trap 'kill $(jobs -p) 2> /dev/null || true' EXIT

file=scheduler-$SLURM_JOB_ID.json
dask scheduler --scheduler-file "$file" --port 0 --no-dashboard &
scheduler=$!
until [ -s "$file" ]; do
  if ! kill -0 $scheduler 2> /dev/null || [ $SECONDS -gt 300 ]; then
    echo "The Dask scheduler did not start." >&2
    exit 1
  fi
  sleep 1
done
srun dask worker --scheduler-file "$file" --nthreads 1 --memory-limit 0 &

address=$(python -c "import json; print(json.load(open('$file'))['address'])")
gapbridge sweep --n 24 -p 2,3,5 --max-memory 4000 --store table.db --scheduler "$address" --format csv > table.csv
