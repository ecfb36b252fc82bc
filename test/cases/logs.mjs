import { by, smart, sort, typed } from './case.mjs';

const TRACE = '\n\tat kiln.Door.open(Door.java:7)';
/** Three stamped lines in order. The last is given first, with a trace. */
const log = (name, [a, b, c], file = 'a.log') =>
  smart(name, file, `«»${c}${TRACE}\n${a}\n${b}\n`, `${a}\n${b}\n${c}${TRACE}\n`);
const stays = (name, text, file = 'a.log') => smart(name, file, text, text);

// prettier-ignore
export default [
  log('a level before the stamp', ['WARN 2031-02-27 23:59:01 c', ' INFO 2031-03-01 00:00:02 b', 'ERROR 2031-03-01 00:10:02 a']),
  log('a host before the stamp', ['web9 2031-02-27T23:59:01Z c', 'web2 2031-03-01T00:00:02Z b', 'db1 2031-03-01T00:10:02Z a']),
  log('a host that ends in four digits', ['dn2031 Nov 9 12:01:01 c', 'dn1021 Nov 9 12:01:02 b', 'cn1999 Nov 9 12:01:03 a']),
  log('a thread with spaces in its name', ['[pool 2 worker] 27/Feb/2031:23:59:01 +0000 c', '[main] 01/Mar/2031:00:00:02 +0000 b', '[io 1] 01/Apr/2031:00:10:02 +0000 a']),
  log('the name of a file with a stamp in it comes first', ['b.log.2031-03-09_10:00:00 2031-02-27 23:59:01 c', 'a.log.2031-03-08_10:00:00 2031-03-01 00:00:02 b', 'b.log.2031-03-09_10:00:00 2031-03-01 00:10:02 a']),
  log('the name of a file with a number and a stamp in it comes first', ['b.log.1.2031-03-19_10:00:00 2031-02-27 23:59:01 c', 'a.log.1.2031-03-18_10:00:00 2031-03-01 00:00:02 b', 'a.log.1.2031-03-18_10:00:00 2031-03-01 00:10:02 a']),
  log('glog', ['W0227 00:00:03.000002 7 a.go:1] c', 'I0301 00:00:02.000001 7 a.go:1] b', 'E0301 00:00:02.000010 7 a.go:1] a']),
  log('the year first, in two digits', ['31/02/27 23:59:01 c', '31/03/01 00:00:02 b', '31/03/02 00:10:02 a']),
  log('the day first, with a year of two digits', ['30.12.30 23:59:01 c', '31.12.30 00:00:02 b', '01.01.31 00:10:02 a']),
  log('days that could be months are close together', ['11/02/2031 10:00:00 c', '12/02/2031 10:00:00 b', '01/03/2031 10:00:00 a']),
  log('a stamp of digits alone', ['310227 235901 9 INFO c', '310301 000002 8 INFO b', '310301 001002 7 INFO a']),
  log('milliseconds after a colon', ['20310301-9:15:9:6|c', '20310301-9:15:9:50|b', '20310301-9:15:10:400|a']),
  log('the date and the time in fields of their own', ['[2031-02-27][23:59:01] c', '[2031-03-01][00:00:02] b', '[2031-03-01][00:10:02] a']),
  log('Unix times', ['1930000000.5 c', '1930000001.25 b', '1930000001.3 a']),
  log('seconds since the kernel started', ['[    9.000001] c', '[   10.000000] b', '[  100.000000] a']),
  log('dates alone', ['Feb 27, 2031 c', 'Mar 1, 2031 b', 'Apr 2, 2031 a']),
  log('logfmt, with the time anywhere', ['level=warn msg="c d e" time=2031-02-27T23:59:01Z', 'level=info time="2031-03-01T00:00:02Z" msg=b', 'level=error until=2001-01-01T00:00:00Z time=2031-03-01T00:10:02Z']),
  log('JSON with milliseconds beside other numbers', ['{"size":1999999999,"ts":1930000000500}', '{"size":1888888888,"ts":1930000001000}', '{"size":1777777777,"ts":1930000002000}']),
  log('colours', ['\u001b[33mFeb 27 \u001b[1m23:59:01\u001b[0m c', '\u001b[32mMar  1 \u001b[1m00:00:02\u001b[0m b', '\u001b[31mApr  1 \u001b[1m00:10:02\u001b[0m a']),
  log('a rotated file', ['10:00:01 c', '10:00:02 b', '10:00:03 a'], 'app.log.2'),
  log('levels show a log in a text file', ['09:00:01 [z] WARN c', '10:00:02 [y] INFO b', '10:00:03 [x] ERROR a'], 'a.txt'),
  smart('selected JSON Lines', 'a.jsonl', '{"level":"error","ts":1930000002}\n{"level":"warn","ts":1930000001}\n', '{"level":"warn","ts":1930000001}\n{"level":"error","ts":1930000002}\n'),
  smart('records with a date are not a log', 'a.jsonl', '{"id":2,"born":"2001-01-01 10:00:00"}\n{"id":1,"born":"2002-01-01 10:00:00"}\n', '{"id":1,"born":"2002-01-01 10:00:00"}\n{"id":2,"born":"2001-01-01 10:00:00"}\n'),
  smart('a numbered list of events is not a log', 'a.md', '1. b [2031-03-01 10:00:00] INFO\n2. a [2031-03-02 10:00:00] INFO\n', '1. a [2031-03-02 10:00:00] INFO\n2. b [2031-03-01 10:00:00] INFO\n'),
  smart('a schedule is not a log', 'a.txt', 'yoga 2031-03-01 08:00\nchoir 2031-03-02 19:00\n', 'choir 2031-03-02 19:00\nyoga 2031-03-01 08:00\n'),
  smart('a time within a trace starts no entry', 'a.log', '2031-03-02 10:00:00 b\nCaused by: lock of 2001-01-01 00:00:00\n2031-03-01 10:00:00 a\n', '2031-03-01 10:00:00 a\n2031-03-02 10:00:00 b\nCaused by: lock of 2001-01-01 00:00:00\n'),
  smart('a listing within an entry', 'a.log', '== dump at 2031-03-02 10:00:00\nroot 1 0:14 init\nroot 2 0:00 kt\nroot 3 0:01 io\n== dump at 2031-03-01 10:00:00\n', '== dump at 2031-03-01 10:00:00\n== dump at 2031-03-02 10:00:00\nroot 1 0:14 init\nroot 2 0:00 kt\nroot 3 0:01 io\n'),
  smart('an entry that starts above its stamp', 'a.log', '----\nLevel: b\nTime: 2031-03-02 10:00:00\nslow\n----\nLevel: a\nTime: 2031-03-01 10:00:00\njam\n', '----\nLevel: a\nTime: 2031-03-01 10:00:00\njam\n----\nLevel: b\nTime: 2031-03-02 10:00:00\nslow\n'),
  smart('lines about the file stay', 'a.log', '«»#open 2031-03-09 10:00:00\n1930000002 a\n1930000001 b\n#close\n', '#open 2031-03-09 10:00:00\n1930000001 b\n1930000002 a\n#close\n'),
  stays('midnight passes', '23:59:58 c\n23:59:59 b\n00:00:01 a\n'),
  stays('midnight passes twice', '22:00:00 f\n03:00:00 e\n12:00:00 d\n21:00:00 c\n01:00:00 b\n'),
  stays('New Year passes', 'Jul  4 10:00:00 c\nDec 31 23:59:59 b\nJan  1 00:00:01 a\nMay  5 10:00:00 a\n'),
  smart('an entry that is late at midnight', 'a.log', '23:59:58 a\n00:00:01 c\n23:59:59 b\n00:00:02 d\n', '23:59:58 a\n23:59:59 b\n00:00:01 c\n00:00:02 d\n'),
  sort('a log by its date, newest first', 'a.log', 'a 1930000001\nb 1930000002\n', { unit: 'auto', ...by({ as: 'date', reverse: true }) }, 'b 1930000002\na 1930000001\n'),
  smart('days that could be months, and far apart either way', 'a.log', '01/06/2031 10:00:00 a\n06/01/2031 10:00:00 b\n', /ambiguous/),
  smart('a log without times at a cursor', 'a.log', '«»make all\ncc -c b.c\n  warning\n', /No time stamps were found/),
  typed('reverse', 'a.md', 'fired|kiln\n:--|:--\n2031-03-01T10:00:00Z|a\n2031-03-02T10:00:00Z|b\n2031-03-03T10:00:00Z|c\nnever|d\n', 'fired|kiln\n:--|:--\nnever|d\n2031-03-03T10:00:00Z|c\n2031-03-02T10:00:00Z|b\n2031-03-01T10:00:00Z|a\n', 'in a Markdown table whose rows start with times'),
  typed('reverse', 'a.md', 'fired|kiln\n:--|:--\n2031-02-01T10:00:00Z|z\n«2031-03-01T10:00:00Z|a\n2031-03-02T10:00:00Z|b\n2031-03-03T10:00:00Z|c\nnever|d»\n', 'fired|kiln\n:--|:--\n2031-02-01T10:00:00Z|z\nnever|d\n2031-03-03T10:00:00Z|c\n2031-03-02T10:00:00Z|b\n2031-03-01T10:00:00Z|a\n', 'in some rows of such a table'),
  smart('a cursor in a Markdown table whose rows start with times', 'a.md', 'fired|kiln\n:--|:--\n«»2031-03-03T10:00:00Z|c\n2031-03-01T10:00:00Z|a\nnever|d\n2031-03-02T10:00:00Z|b\n', 'fired|kiln\n:--|:--\n2031-03-01T10:00:00Z|a\n2031-03-02T10:00:00Z|b\n2031-03-03T10:00:00Z|c\nnever|d\n'),
  smart('a selected log without times', 'a.log', 'b\na\n', 'a\nb\n'),
];
