# Draw this with: gnuplot -p FILE
$edges << EOD
1.5 -2
3 4.25

3 4.25
-0.5 60

EOD
$input << EOD
1.5 -2

3 4.25

-0.5 60

EOD
$steiner << EOD
EOD
set encoding utf8
unset key
set title noenhanced "stdin:\ngreedy, ε = 0.1: lightness 1, weight 62.2872, 2 edges\nworst pair a – c, stretch 1.004111"
set xrange [-2.983948469674844:5.483948469674845]
set yrange [-4.483948469674845:62.48394846967484]
set size ratio -1
plot $edges with lines lw 1.20 lc rgb "#59636e", $input with points pt 7 ps 1.00 lc rgb "black"
