@echo off
rem Starts the program. The first run keeps an archive of its classes, which halves every later start.
setlocal
set "INSTALL=%~dp0.."
set "JAR=%INSTALL%\lib\tariff.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%INSTALL%\runtime\bin\java.exe" set "JAVA=%INSTALL%\runtime\bin\java"

rem The JVM's own notices would land in the result. Most commands are too short for the optimising compiler to pay.
set "OPTIONS=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData"
set "QUICK=-XX:TieredStopAtLevel=1 -XX:C1MaxInlineSize=12 -XX:CICompilerCount=1 -Dsun.reflect.inflationThreshold=100000"
for %%c in (eas lsp serve simulate) do if "%~1"=="%%c" set "QUICK="
set "OPTIONS=%OPTIONS% %QUICK%"

rem Of Windows' consoles, only Windows Terminal is sure to understand colours and the line of progress.
set "TERMINAL=-Djdk.console=java.base -Dtariff.terminal.out=console"
if defined WT_SESSION set "TERMINAL=%TERMINAL% -Dtariff.terminal.err=console"
if defined WT_SESSION if not defined TERM set "TERM=xterm"

set "CACHE=%LOCALAPPDATA%\tariff"
if defined TARIFF_CACHE set "CACHE=%TARIFF_CACHE%"
if not exist "%CACHE%\" mkdir "%CACHE%" 2>nul
if not exist "%CACHE%\" goto run
set OPTIONS=%OPTIONS% "-Dtariff.cache=%CACHE%"
rem Windows finds the libraries that the solver depends on through the path.
for %%j in ("%INSTALL%\lib\ortools-win32-*.jar") do set "PATH=%CACHE%\%%~nj;%PATH%"

rem Java passes over an archive that another build or another Java made.
for %%j in ("%JAR%") do set "ARCHIVE=%CACHE%\classes-%%~zj.jsa"
if exist "%ARCHIVE%" goto archived
set "DRAFT=%ARCHIVE%.%RANDOM%"
type nul 2>nul >"%DRAFT%.list"
if not exist "%DRAFT%.list" goto run
"%JAVA%" %OPTIONS% -jar "%JAR%" check >nul 2>&1 <nul
"%JAVA%" %OPTIONS% "-XX:DumpLoadedClassList=%DRAFT%.list" -cp "%JAR%" tariff.cli.CdsTrainingRun >nul 2>&1 <nul
"%JAVA%" -Xshare:dump "-XX:SharedClassListFile=%DRAFT%.list" "-XX:SharedArchiveFile=%DRAFT%" -cp "%JAR%" >nul 2>&1 <nul
rem An empty archive records a failure, so that it is not tried on every start.
if not exist "%DRAFT%" type nul >"%DRAFT%"
move /y "%DRAFT%" "%ARCHIVE%" >nul 2>&1
del "%DRAFT%.list" 2>nul

:archived
for %%a in ("%ARCHIVE%") do set "SIZE=%%~za"
if defined SIZE if not "%SIZE%"=="0" set OPTIONS=%OPTIONS% "-XX:SharedArchiveFile=%ARCHIVE%" -Xshare:auto -XX:+VerifySharedSpaces

:run
"%JAVA%" %OPTIONS% %TERMINAL% %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
