@echo off
rem Starts the program.
setlocal
set "TARIFF_JAVA=java"
if defined JAVA_HOME set "TARIFF_JAVA=%JAVA_HOME%\bin\java"
"%TARIFF_JAVA%" -Xlog:disable %JAVA_OPTS% -jar "%~dp0..\lib\tariff.jar" %*
exit /b %ERRORLEVEL%
