# Reads a user's script, and ends GAP with the right exit code at the first error of any kind.
#
# After a syntax error GAP carries on, and in the end exits with 0. The only trace is the message, so GAP's error
# output passes through a stream of ours. That stream holds an error back until the script's own output, of which GAP
# keeps an unfinished line in a buffer, has been written.

LoadPackage("IO", false);

BindGlobal("GAPBRIDGE_RUN", rec(
  file := GAPBRIDGE_SETTING("SCRIPT")[1],  # may be a decoded copy
  name := GAPBRIDGE_SETTING("SCRIPT")[2],  # as the user knows it
  stderr := OutputTextFile("*errout*", true),
  held := "",
  syntaxError := false,
  catching := 0,  # how many calls of CALL_WITH_CATCH are under way
));

GAPBRIDGE_RUN.Say := function(text)
  WriteAll(GAPBRIDGE_RUN.stderr, ReplacedString(text, GAPBRIDGE_RUN.file, GAPBRIDGE_RUN.name));
end;

GAPBRIDGE_RUN.Release := function()
  GAPBRIDGE_RUN.Say(GAPBRIDGE_RUN.held);
  GAPBRIDGE_RUN.held := "";
end;

GAPBRIDGE_RUN.Flush := function()
  Print("\c");
  GAPBRIDGE_RUN.Release();
end;

GAPBRIDGE_RUN.StopAtSyntaxError := function()
  if GAPBRIDGE_RUN.syntaxError then
    GAPBRIDGE_RUN.Flush();
    ForceQuitGap(1);
  fi;
end;

# The lines of the user's own files at which the error happened, innermost first.
GAPBRIDGE_RUN.Trace := function()
  local hidden, places, context, place, Line;
  hidden := Concatenation(GAPInfo.RootPaths, GAPBRIDGE_SETTING("OWN_FOLDERS"), ["GAPROOT/"]);
  places := [];
  context := ErrorLVars;
  while context <> fail and context <> GetBottomLVars() and Length(places) < 10 do
    place := CURRENT_STATEMENT_LOCATION(context);
    if place <> fail and not place in places and not ForAny(hidden, folder -> StartsWith(place[1], folder)) then
      Add(places, place);
    fi;
    context := ParentLVars(context);
  od;
  Line := {words, place} -> Concatenation("  ", words, " ", place[1], ":", String(place[2]), "\n");
  place := [INPUT_FILENAME(), INPUT_LINENUMBER()];
  if IsEmpty(places) or place in places then
    return Concatenation(List(DuplicateFreeList(Concatenation(places, [place])), place -> Line("at", place)));
  fi;
  return Concatenation(Concatenation(List(places, place -> Line("at", place))), Line("from", place));
end;

GAPBRIDGE_RUN.StopAtError := function()
  local run, kind, code;
  run := GAPBRIDGE_RUN;
  kind := SPECHTHOM.TagOfError(run.held).kind;
  if kind = "memory" then
    run.held := Concatenation("Error, past a limit: ", GAPBRIDGE_SETTING("OUT_OF_MEMORY")[1], "\n");
    code := 3;
  elif kind = "interrupt" then
    code := 130;
  elif not BreakOnError and (run.catching > 0 or INPUT_FILENAME() = "stream") then  # the script deals with it
    run.Flush();
    return;
  elif kind = "limit" then
    code := 3;
  else
    code := 1;
  fi;
  Append(run.held, run.Trace());
  run.Flush();
  ForceQuitGap(code);
end;

DeclareCategory("IsGapbridgeErrorStream", IsOutputTextStream);
InstallMethod(PrintFormattingStatus, [IsGapbridgeErrorStream], ReturnFalse);
InstallMethod(WriteByte, [IsGapbridgeErrorStream, IsInt], function(stream, byte)
  local run;
  run := GAPBRIDGE_RUN;
  Add(run.held, CharInt(byte));
  if CharInt(byte) <> '\n' then
    return true;
  elif StartsWith(run.held, "Syntax error: ") then
    run.syntaxError := true;
  elif not StartsWith(run.held, "Error, ") then
    run.Release();
  fi;
  return true;
end);

GAPBRIDGE_RUN.Rebind := function(name, value)
  MakeReadWriteGlobal(name);
  UnbindGlobal(name);
  BindGlobal(name, value);
end;

GAPBRIDGE_RUN.stream := Objectify(NewType(StreamsFamily, IsGapbridgeErrorStream and IsComponentObjectRep), rec());
GAPBRIDGE_RUN.Rebind("ERROR_OUTPUT", GAPBRIDGE_RUN.stream);

# Test compares error messages with the expected ones, so while it runs they go their usual way.
GAPBRIDGE_RUN.ReadStreamLoop := READ_STREAM_LOOP;
GAPBRIDGE_RUN.Rebind("READ_STREAM_LOOP", function(arguments...)
  local previous, result;
  previous := ERROR_OUTPUT;
  GAPBRIDGE_RUN.Rebind("ERROR_OUTPUT", "*errout*");
  result := CallFuncList(GAPBRIDGE_RUN.ReadStreamLoop, arguments);
  GAPBRIDGE_RUN.Rebind("ERROR_OUTPUT", previous);
  return result;
end);

GAPBRIDGE_RUN.CallWithCatch := CALL_WITH_CATCH;
GAPBRIDGE_RUN.Rebind("CALL_WITH_CATCH", function(f, arguments)
  local result;
  GAPBRIDGE_RUN.catching := GAPBRIDGE_RUN.catching + 1;
  result := GAPBRIDGE_RUN.CallWithCatch(f, arguments);
  GAPBRIDGE_RUN.catching := GAPBRIDGE_RUN.catching - 1;
  return result;
end);

GAPBRIDGE_RUN.ReadFile := ApplicableMethod(Read, ["a file"]);
InstallMethod(Read, [IsString], 1, function(name)
  GAPBRIDGE_RUN.ReadFile(name);
  GAPBRIDGE_RUN.StopAtSyntaxError();
end);

InstallAtExit(function()
  GAPBRIDGE_RUN.Flush();
  GAPBRIDGE_RUN.StopAtSyntaxError();
end);

# GAP asks this just before it quits at an error. A script's own OnBreak would leave the message unsaid.
GAPBRIDGE_RUN.Rebind("SHOULD_QUIT_ON_BREAK", function()
  if IsBound(OnBreak) and IsFunction(OnBreak) then
    OnBreak();
  fi;
  GAPBRIDGE_RUN.StopAtError();
end);

AlwaysPrintTracebackOnError := true;  # so that OnBreak is called
OnBreak := GAPBRIDGE_RUN.StopAtError;
SetPrintFormattingStatus("*stdout*", false);

# Called from GAP's prompt: quitting from a file on the command line would lose an unfinished line of output, and skip
# the functions of InstallAtExit. So GAP's standard input is at first start.g, and here it becomes the real one.
GAPBRIDGE_RUN.Start := function()
  IO_dup2(Int(GAPBRIDGE_SETTING("STDIN")[1]), 0);
  OnGAPPromptHook := function()  # reached at the end of the script, and by `quit;`
    PROGRAM_CLEAN_UP();
    ForceQuitGap(GapExitCode());
  end;
  Read(GAPBRIDGE_RUN.file);
end;
