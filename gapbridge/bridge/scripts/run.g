# Reads a user's script, and ends GAP with the right exit code at the first error of any kind.
#
# After a syntax error GAP carries on, and in the end exits with 0. The only trace is the message, so all of GAP's
# error output passes through a stream of ours.

BindGlobal("GAPBRIDGE_RUN", rec(
  file := GAPBRIDGE_SETTING("SCRIPT")[1],  # may be a decoded copy
  name := GAPBRIDGE_SETTING("SCRIPT")[2],  # as the user knows it
  stderr := OutputTextFile("*errout*", true),
  line := "",  # of error output, until it is complete
  exitCode := 1,
  linesLeft := infinity,  # of a syntax error's message
));

GAPBRIDGE_RUN.Say := function(text)
  WriteAll(GAPBRIDGE_RUN.stderr, ReplacedString(text, GAPBRIDGE_RUN.file, GAPBRIDGE_RUN.name));
end;

GAPBRIDGE_RUN.TakeLine := function(line)
  local run;
  run := GAPBRIDGE_RUN;
  run.exitCode := 1;
  if StartsWith(line, "Syntax error: ") then
    run.linesLeft := 3;  # the message, the script's line, and a caret
  elif StartsWith(line, "Error, user interrupt") then
    run.exitCode := 130;
  elif StartsWith(line, Concatenation("Error, ", SPECHTKERNEL.pastLimit)) then
    run.exitCode := 3;
  elif StartsWith(line, "Error, reached the pre-set memory limit") then
    run.Say(Concatenation("Error, ", SPECHTKERNEL.pastLimit, GAPBRIDGE_SETTING("OUT_OF_MEMORY")[1], "\n"));
    run.Stop(3);
  fi;
  run.Say(line);
  run.linesLeft := run.linesLeft - 1;
  if run.linesLeft = 0 then
    ForceQuitGap(1);
  fi;
end;

# The lines of the user's own files at which the error happened, innermost first.
GAPBRIDGE_RUN.Places := function()
  local hidden, places, context, place;
  hidden := Concatenation(GAPInfo.RootPaths, GAPBRIDGE_SETTING("PACKAGE"), ["GAPROOT/"]);
  places := [];
  context := ErrorLVars;
  while context <> fail and context <> GetBottomLVars() and Length(places) < 10 do
    place := CURRENT_STATEMENT_LOCATION(context);
    if place <> fail and not place in places and not ForAny(hidden, folder -> StartsWith(place[1], folder)) then
      Add(places, place);
    fi;
    context := ParentLVars(context);
  od;
  return DuplicateFreeList(Concatenation(places, [[INPUT_FILENAME(), INPUT_LINENUMBER()]]));
end;

GAPBRIDGE_RUN.Stop := function(code)
  local place;
  for place in GAPBRIDGE_RUN.Places() do
    GAPBRIDGE_RUN.Say(Concatenation("  at ", place[1], ":", String(place[2]), "\n"));
  od;
  ForceQuitGap(code);
end;

DeclareCategory("IsGapbridgeErrorStream", IsOutputTextStream);
InstallMethod(PrintFormattingStatus, [IsGapbridgeErrorStream], ReturnFalse);
InstallMethod(WriteByte, [IsGapbridgeErrorStream, IsInt], function(stream, byte)
  local line;
  Add(GAPBRIDGE_RUN.line, CharInt(byte));
  if CharInt(byte) = '\n' then
    line := GAPBRIDGE_RUN.line;
    GAPBRIDGE_RUN.line := "";
    GAPBRIDGE_RUN.TakeLine(line);
  fi;
  return true;
end);

MakeReadWriteGlobal("ERROR_OUTPUT");
ERROR_OUTPUT := Objectify(NewType(StreamsFamily, IsGapbridgeErrorStream and IsComponentObjectRep), rec());
MakeReadOnlyGlobal("ERROR_OUTPUT");
AlwaysPrintTracebackOnError := true;
OnBreak := function()
  if BreakOnError then  # otherwise the script has chosen to catch errors
    GAPBRIDGE_RUN.Stop(GAPBRIDGE_RUN.exitCode);
  fi;
end;
SetPrintFormattingStatus("*stdout*", false);

Read(GAPBRIDGE_RUN.file);
QuitGap();
