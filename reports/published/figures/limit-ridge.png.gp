# Writes the picture to standard output. The rest has the checksum 0873b1ad3338ec8c.
set encoding utf8
set terminal pngcairo size 980,360 background 'white' font 'sans,10'
set multiplot layout 1,2

set title "Growth of noise" noenhanced
set xlabel "t" offset 0,0.6 noenhanced; set ylabel "log₁₀ of its size over its first" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 50 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-1.594156665147625:19.70691895619407]
plot "./limit-ridge.png.dat" index 0 with lines lw 1.5 lc '#0072B2' title "noise"

set title "Fastest mode: h" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 1 norotate
set ytics 1
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [-0.36665648666020284:0.36665648666020284]
set autoscale xfix
set autoscale yfix
set contour; unset surface; set cntrparam levels incremental -0.36665648666020284,0.0221587247856174,0.2759465321227017
set table $contours
splot "./limit-ridge.png-1.dat" matrix using (0.5+$1*1):(0.5+$2*1):(-0.36665648666020284+$3*0.0006432462650479525)
unset table; unset contour; set surface
set size ratio -1
plot "./limit-ridge.png-1.dat" matrix using (0.5+$1*1):(0.5+$2*1):(-0.36665648666020284+$3*0.0006432462650479525) with image, $contours with lines lw 0.4 lc '#333333'
unset multiplot
