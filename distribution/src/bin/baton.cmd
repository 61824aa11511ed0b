@echo off
rem Runs Baton from its unpacked archive. docs\install.md lists what it reads from the environment.
setlocal DisableDelayedExpansion

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%java%" goto missing
if not defined JAVA_HOME where /q java.exe || goto missing
"%java%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul || goto old

set "jars=%~dp0..\lib\baton.jar"
if defined BATON_CLASSPATH set "jars=%jars%;%BATON_CLASSPATH%"

set "options=-XX:+UseParallelGC"
set "given=%BATON_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% "
set "given=%given:"=%"
if not "%given:GC =%"=="%given%" set "options="
if defined BATON_LOG set "options=%options% -Dorg.slf4j.simpleLogger.defaultLogLevel=%BATON_LOG%"

"%java%" "@%~dp0..\jvm\options" %options% %BATON_JAVA_OPTS% -cp "%jars%" dev.baton.manager.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo baton: Java was not found. Install a JDK, version 17 or later, and put it on the PATH or in JAVA_HOME. 1>&2
exit /b 1

:old
echo baton: Java 17 or later is needed, and "%java%" is older. Set JAVA_HOME to a newer JDK. 1>&2
exit /b 1
