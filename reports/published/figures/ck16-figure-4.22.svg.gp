# Writes the picture to standard output. The rest has the checksum 886ab192aeec194b.
set encoding utf8
set terminal svg size 1140,792 background 'white' font 'sans,12'
set multiplot layout 2,3

set title "Moving (New)" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.11159975693703097:2.3435948956776502]
plot "./ck16-figure-4.22.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "t = 0.1", \
     "./ck16-figure-4.22.svg.dat" index 1 with lines lw 1.5 lc '#D55E00' title "t = 0.15", \
     "./ck16-figure-4.22.svg.dat" index 2 with lines lw 1.5 lc '#009E73' title "t = 0.3", \
     "./ck16-figure-4.22.svg.dat" index 3 with lines lw 1.5 lc '#CC79A7' title "t = 0.4", \
     "./ck16-figure-4.22.svg.dat" index 4 with lines lw 1.5 lc '#E69F00' title "t = 2", \
     "./ck16-figure-4.22.svg.dat" index 5 with lines lw 1.5 lc '#56B4E9' title "t = 4"

set title "Moving (New)" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "discharge hu" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.2:25.2]
plot "./ck16-figure-4.22.svg.dat" index 6 with lines lw 1.5 lc '#0072B2' title "t = 0.1", \
     "./ck16-figure-4.22.svg.dat" index 7 with lines lw 1.5 lc '#D55E00' title "t = 0.15", \
     "./ck16-figure-4.22.svg.dat" index 8 with lines lw 1.5 lc '#009E73' title "t = 0.3", \
     "./ck16-figure-4.22.svg.dat" index 9 with lines lw 1.5 lc '#CC79A7' title "t = 0.4", \
     "./ck16-figure-4.22.svg.dat" index 10 with lines lw 1.5 lc '#E69F00' title "t = 2", \
     "./ck16-figure-4.22.svg.dat" index 11 with lines lw 1.5 lc '#56B4E9' title "t = 4"

set title "Moving (New)" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "energy u²/2 + g(h + b)" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-8.15415640898829:171.2372845887541]
plot "./ck16-figure-4.22.svg.dat" index 12 with lines lw 1.5 lc '#0072B2' title "t = 0.1", \
     "./ck16-figure-4.22.svg.dat" index 13 with lines lw 1.5 lc '#D55E00' title "t = 0.15", \
     "./ck16-figure-4.22.svg.dat" index 14 with lines lw 1.5 lc '#009E73' title "t = 0.3", \
     "./ck16-figure-4.22.svg.dat" index 15 with lines lw 1.5 lc '#CC79A7' title "t = 0.4", \
     "./ck16-figure-4.22.svg.dat" index 16 with lines lw 1.5 lc '#E69F00' title "t = 2", \
     "./ck16-figure-4.22.svg.dat" index 17 with lines lw 1.5 lc '#56B4E9' title "t = 4"

set title "Still (Old)" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "surface h + b" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.11162300553415094:2.3440831162171696]
plot "./ck16-figure-4.22.svg.dat" index 18 with lines lw 1.5 lc '#0072B2' title "t = 0.1", \
     "./ck16-figure-4.22.svg.dat" index 19 with lines lw 1.5 lc '#D55E00' title "t = 0.15", \
     "./ck16-figure-4.22.svg.dat" index 20 with lines lw 1.5 lc '#009E73' title "t = 0.3", \
     "./ck16-figure-4.22.svg.dat" index 21 with lines lw 1.5 lc '#CC79A7' title "t = 0.4", \
     "./ck16-figure-4.22.svg.dat" index 22 with lines lw 1.5 lc '#E69F00' title "t = 2", \
     "./ck16-figure-4.22.svg.dat" index 23 with lines lw 1.5 lc '#56B4E9' title "t = 4"

set title "Still (Old)" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "discharge hu" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.2002821412373552:25.205924965984458]
plot "./ck16-figure-4.22.svg.dat" index 24 with lines lw 1.5 lc '#0072B2' title "t = 0.1", \
     "./ck16-figure-4.22.svg.dat" index 25 with lines lw 1.5 lc '#D55E00' title "t = 0.15", \
     "./ck16-figure-4.22.svg.dat" index 26 with lines lw 1.5 lc '#009E73' title "t = 0.3", \
     "./ck16-figure-4.22.svg.dat" index 27 with lines lw 1.5 lc '#CC79A7' title "t = 0.4", \
     "./ck16-figure-4.22.svg.dat" index 28 with lines lw 1.5 lc '#E69F00' title "t = 2", \
     "./ck16-figure-4.22.svg.dat" index 29 with lines lw 1.5 lc '#56B4E9' title "t = 4"

set title "Still (Old)" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "energy u²/2 + g(h + b)" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-10.23223984515497:214.87703674825437]
plot "./ck16-figure-4.22.svg.dat" index 30 with lines lw 1.5 lc '#0072B2' title "t = 0.1", \
     "./ck16-figure-4.22.svg.dat" index 31 with lines lw 1.5 lc '#D55E00' title "t = 0.15", \
     "./ck16-figure-4.22.svg.dat" index 32 with lines lw 1.5 lc '#009E73' title "t = 0.3", \
     "./ck16-figure-4.22.svg.dat" index 33 with lines lw 1.5 lc '#CC79A7' title "t = 0.4", \
     "./ck16-figure-4.22.svg.dat" index 34 with lines lw 1.5 lc '#E69F00' title "t = 2", \
     "./ck16-figure-4.22.svg.dat" index 35 with lines lw 1.5 lc '#56B4E9' title "t = 4"
unset multiplot
