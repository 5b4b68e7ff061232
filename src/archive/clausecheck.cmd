@echo off
rem Runs Clausecheck on the runtime beside it. CLAUSECHECK_JAVA_OPTIONS passes options to Java, such as -Xmx4g.
"%~dp0..\runtime\bin\java.exe" %CLAUSECHECK_JAVA_OPTIONS% -jar "%~dp0..\lib\clausecheck.jar" %*
exit /b %ERRORLEVEL%
