@echo off
rem Runs Giveway. It needs Java 17 or later, from JAVA_HOME or the PATH.
rem GIVEWAY_OPTS holds options for Java, such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%~dp0java.options" %GIVEWAY_OPTS% -jar "%~dp0..\giveway.jar" %*
if errorlevel 9009 (
  echo giveway: it needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
  exit /b 2
)
exit /b %errorlevel%
