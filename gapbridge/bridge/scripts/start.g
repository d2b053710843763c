# One line, which GAP has read in full before its standard input changes. A script's `quit;` leads to the second half.
GAPBRIDGE_RUN.Start(); QuitGap(GapExitCode());
